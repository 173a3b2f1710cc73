import { kindOf, type Analysis } from '@gemline/gems';
import { planNodes, type JobContext } from '../context/job-context';
import { DATABASE_NAMES, usesDatabase } from '../helpers/databases';
import { SAFE_WRITES } from '../helpers/safe-writes';
import { identifierFor, Namer } from '../names/namer';
import { pythonDialect } from '../python/python-dialect';
import { SCALA_RESERVED, scalaDialect } from '../scala/scala-dialect';
import type { Language } from '../syntax';
import { ExportError, exportObstacles } from './export-error';

/** What every job defines, and the file names that Windows refuses. */
const JOB_NAMES = 'Main Parameters assert_same_rows aux con configure main nul params pipeline prn spark'.split(' ');

/** What the helpers that guard a write define or use. Only a job with a Target can have them. */
const WRITE_NAMES = {
  python: 'files_of folder_files map protect_sources re real_path set table_files unquote write_table'.split(' '),
  scala: [SAFE_WRITES],
};

/** A gem of one of these names would hide the built-in from a Script in the same file. */
const PYTHON_BUILTINS =
  /\b(?:abs|all|any|dict|enumerate|filter|format|len|map|max|min|next|open|print|range|reversed|round|set|sorted|sum|type|zip)(?=\()/g;

/** Ids that are names already keep them, whatever else is in the pipeline. */
function nameAll(ids: readonly string[], namer: Namer, noun: string): (id: string) => string {
  const names = new Map<string, string>();
  for (const id of ids) if (identifierFor(id, noun) === id && namer.isFree(id)) names.set(id, namer.take(id));
  for (const id of ids.filter((other) => !names.has(other))) {
    const name = identifierFor(id, noun);
    names.set(id, namer.take(namer.isFree(name) ? name : `${name}_${noun}`));
  }
  return (id) => names.get(id) ?? id;
}

function packageNameFor(pipelineName: string): string {
  const name = identifierFor(pipelineName, 'gemline').toLowerCase();
  return name.endsWith('_pipeline') ? name : `${name}_pipeline`;
}

/** Throws `ExportError` when the pipeline has errors. */
export function jobContext(
  analysis: Analysis,
  language: Language,
  submittedSettings: readonly string[] = [],
): JobContext {
  const obstacles = exportObstacles(analysis, language);
  if (obstacles.length > 0) throw new ExportError(obstacles);
  const gems = [...analysis.gems.values()].filter(({ status }) => status === 'ready');
  const ids = gems.map(({ gem }) => gem.id);
  const packageName = packageNameFor(analysis.pipeline.name);
  const reserved = language === 'python' ? pythonDialect.reserved : SCALA_RESERVED;
  const builtins = gems.flatMap(({ gem }) =>
    gem.type === 'Script' && language === 'python' ? (gem.config.python.match(PYTHON_BUILTINS) ?? []) : [],
  );

  const helpers = gems.some(({ gem }) => kindOf(gem).sink) ? WRITE_NAMES[language] : [];
  const databaseNames = gems.flatMap(planNodes).some(usesDatabase) ? DATABASE_NAMES[language] : [];
  const functionNamer = new Namer(new Set([...reserved, ...builtins, ...helpers, ...databaseNames, packageName]));
  for (const name of JOB_NAMES) functionNamer.take(name);
  const functionName = nameAll(ids, functionNamer, 'gem');
  const dialect = language === 'python' ? pythonDialect : scalaDialect(new Set(ids.map(functionName)));
  const parameterField = nameAll(
    [...analysis.parameters.keys()],
    new Namer(new Set([...reserved, 'sql_text', 'sqlText']), dialect.localName),
    'parameter',
  );
  return { analysis, dialect, gems, packageName, submittedSettings, functionName, parameterField };
}
