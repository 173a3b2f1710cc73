import type { CapturedGem } from '@gemline/gems';
import type { JobContext } from '../context/job-context';
import { sourceFile } from '../files/source-file';
import { databaseImports } from '../helpers/databases';
import { helpersIn } from '../helpers/safe-writes';
import type { GemFunction } from '../job/gem-function';
import type { JobSources } from '../job/job-sources';
import { Namer } from '../names/namer';
import { SPARK_PARAMETER, type Import } from '../syntax';
import { render } from '../templates/render';
import { gemTest } from './gem-test';
import type { ProjectFile } from './project-files';

/** The package's modules and tests. `facts` fill the templates. */
export function pythonProject(
  sources: JobSources,
  captured: readonly CapturedGem[],
  job: JobContext,
  facts: object,
): ProjectFile[] {
  const { packageName, dialect } = job;
  const namer = new Namer(dialect.reserved);
  const modules = new Map(sources.gems.map(({ gemFunction: { name } }) => [name, namer.take(name.toLowerCase())]));
  const gemImport = (name: string): Import => ({ module: `${packageName}.gems.${modules.get(name)}`, name });
  const fromParameters = (name: string): Import => ({ module: `${packageName}.parameters`, name });
  const fromSafeWrites = (name: string): Import => ({ module: `${packageName}.safe_writes`, name });
  const parameterImports = ({ takesParameters }: GemFunction): Import[] =>
    takesParameters ? [fromParameters('Parameters')] : [];

  const testFile = (gem: GemFunction, example: CapturedGem): ProjectFile => {
    // pytest would run an imported function whose name starts like a test's.
    const subject = gem.name.startsWith('test') ? { ...gem, name: `gem_${gem.name}` } : gem;
    const { fixtures, body } = gemTest(subject, example, job);
    const name = `test_${modules.get(gem.name)}`;
    const test = dialect.printFunction({ name, parameters: [SPARK_PARAMETER], results: 0, body }, 0);
    const imports = [
      { ...gemImport(gem.name), name: subject === gem ? gem.name : `${gem.name} as ${subject.name}` },
      { module: '.frames', name: 'assert_same_rows' },
      ...parameterImports(gem),
    ];
    return { path: `tests/${name}.py`, content: sourceFile([...fixtures, test], job, { imports }) };
  };

  const folder = `src/${packageName}`;
  const mainImports = [
    ...[...modules.keys()].map(gemImport),
    ...sources.main.helpers.map(fromSafeWrites),
    ...(sources.parameters ? ['Parameters', 'parse_parameters'].map(fromParameters) : []),
  ];
  const configureImport = dialect.printImports([{ module: `${packageName}.main`, name: 'configure' }]);
  return [
    { path: 'pyproject.toml', content: render('python/pyproject', facts) },
    ...[folder, `${folder}/gems`, 'tests'].map((parent) => ({ path: `${parent}/__init__.py`, content: '' })),
    { path: `${folder}/main.py`, content: sourceFile([sources.main], job, { imports: mainImports }) },
    ...(sources.parameters
      ? [{ path: `${folder}/parameters.py`, content: sourceFile([sources.parameters], job) }]
      : []),
    ...(sources.safeWrites
      ? [{ path: `${folder}/safe_writes.py`, content: sourceFile([sources.safeWrites], job) }]
      : []),
    ...(sources.databases ? [{ path: `${folder}/databases.py`, content: sourceFile([sources.databases], job) }] : []),
    { path: 'tests/conftest.py', content: render('python/conftest', { configureImport }) },
    { path: 'tests/frames.py', content: render('python/frames', {}) },
    { path: 'tests/test_configure.py', content: render('python/test-configure', facts) },
    ...sources.gems.flatMap((source) => {
      const gem = source.gemFunction;
      const example = captured.find((candidate) => candidate.gem === gem.gem.gem.id);
      const imports = [
        ...parameterImports(gem),
        ...helpersIn(gem.body, dialect).map(fromSafeWrites),
        ...databaseImports(gem.body, job),
      ];
      const content = sourceFile([source], job, { imports });
      return [
        { path: `${folder}/gems/${modules.get(gem.name)}.py`, content },
        ...(example ? [testFile(gem, example)] : []),
      ];
    }),
  ];
}
