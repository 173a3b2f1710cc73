import type { CapturedGem } from '@gemline/gems';
import type { JobContext } from '../context/job-context';
import { sourceFile } from '../files/source-file';
import { DATABASES, databaseImports } from '../helpers/databases';
import { SAFE_WRITES, helpersIn } from '../helpers/safe-writes';
import type { GemFunction } from '../job/gem-function';
import type { JobSources } from '../job/job-sources';
import { Namer } from '../names/namer';
import type { Import } from '../syntax';
import { render } from '../templates/render';
import { gemTest } from './gem-test';
import type { ProjectFile } from './project-files';

/** The Maven project's sources and tests. `facts` fill the templates. */
export function scalaProject(
  sources: JobSources,
  captured: readonly CapturedGem[],
  job: JobContext,
  facts: object,
): ProjectFile[] {
  const { packageName, dialect } = job;
  const gemsPackage = `${packageName}.gems`;
  const gemImport = ({ name }: GemFunction): Import => ({ module: gemsPackage, name });
  const parameterImports = ({ takesParameters }: GemFunction): Import[] =>
    takesParameters ? [{ module: packageName, name: 'Parameters' }] : [];
  const [main, tests] = ['main', 'test'].map((tree) => `src/${tree}/scala/${packageName}`);

  const suites = new Namer(new Set(['SparkSuite']), (words) =>
    words.replace(/(?:^|_+)(.)/g, (_, first: string) => first.toUpperCase()),
  );

  const testFile = (gem: GemFunction, example: CapturedGem): ProjectFile => {
    // In full, as the suite inherits many names that a gem may have too.
    const { fixtures, body } = gemTest({ ...gem, name: `${gemsPackage}.${gem.name}` }, example, job);
    const statements = dialect.printStatements(body, 2);
    const name = suites.take(`${gem.name}_suite`);
    const text = render('scala/gem-suite', { name, gem: gem.name, fixtures, body: statements.text }).trimEnd();
    const imports = [
      { module: packageName, name: 'SparkSuite' },
      ...parameterImports(gem),
      ...fixtures.flatMap((part) => part.imports),
    ];
    return {
      path: `${tests}/suites/${name}.scala`,
      content: sourceFile([{ text, imports }], job, { packageName: `${packageName}.suites` }),
    };
  };

  const imports = sources.gems.map(({ gemFunction }) => gemImport(gemFunction));
  return [
    { path: 'pom.xml', content: render('scala/pom', facts) },
    { path: `${main}/Main.scala`, content: sourceFile([sources.main], job, { packageName, imports }) },
    ...(sources.parameters
      ? [{ path: `${main}/Parameters.scala`, content: sourceFile([sources.parameters], job, { packageName }) }]
      : []),
    ...(sources.safeWrites
      ? [{ path: `${main}/${SAFE_WRITES}.scala`, content: sourceFile([sources.safeWrites], job, { packageName }) }]
      : []),
    ...(sources.databases
      ? [{ path: `${main}/${DATABASES}.scala`, content: sourceFile([sources.databases], job, { packageName }) }]
      : []),
    { path: `${tests}/SparkSuite.scala`, content: render('scala/spark-suite', facts) },
    ...sources.gems.flatMap((source) => {
      const gem = source.gemFunction;
      const example = captured.find((candidate) => candidate.gem === gem.gem.gem.id);
      const helpers = helpersIn(gem.body, dialect).length > 0 ? [{ module: packageName, name: SAFE_WRITES }] : [];
      const content = sourceFile([source], job, {
        packageName: gemsPackage,
        imports: [...parameterImports(gem), ...helpers, ...databaseImports(gem.body, job)],
      });
      return [{ path: `${main}/gems/${gem.name}.scala`, content }, ...(example ? [testFile(gem, example)] : [])];
    }),
  ];
}
