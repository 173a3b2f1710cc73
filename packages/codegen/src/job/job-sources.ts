import type { JobContext } from '../context/job-context';
import { databasesSource } from '../helpers/databases';
import { helpersIn, safeWritesSource } from '../helpers/safe-writes';
import { PARAMETERS } from '../names/namer';
import { atom, call, evaluate, SPARK_PARAMETER, type Source } from '../syntax';
import { render } from '../templates/render';
import { gemFunction, type GemFunction } from './gem-function';
import { parametersSource } from './parameters-source';
import { sessionStatement, settingStatements } from './session';
import { wire } from './wiring';
import { callOrder, writeOf } from './write-guards';

interface GemSource extends Source {
  readonly gemFunction: GemFunction;
}

/** The printed parts of a job. A single file, a project and a notebook each arrange them in their own way. */
export interface JobSources {
  readonly gems: readonly GemSource[];
  readonly parameters?: Source;
  /** The helpers that guard the job's writes, if it needs any. */
  readonly safeWrites?: Source;
  /** The helpers that read and write databases, if it needs any. */
  readonly databases?: Source;
  /** `configure`, `pipeline` and `main`, with the helpers that they call. */
  readonly main: Source & { readonly helpers: readonly string[] };
}

function gemSource(declaration: GemFunction, { dialect }: JobContext): GemSource {
  if (dialect.language === 'python') return { ...dialect.printFunction(declaration, 0), gemFunction: declaration };
  const { text, imports } = dialect.printFunction({ ...declaration, name: 'apply' }, 1);
  return { text: `object ${declaration.name} {\n${text}\n}`, imports, gemFunction: declaration };
}

export function jobSources(job: JobContext): JobSources {
  const { dialect } = job;
  const depth = dialect.memberDepth;
  const functions = callOrder(job).map((gem) => gemFunction(gem, job));
  const parameters = parametersSource(functions, job);
  const { guards, calls, ending } = wire(functions, job);
  const overwritesTable = job.gems.some((gem) => writeOf(gem)?.insert === 'overwrite');
  const safeWrites = safeWritesSource([...guards, ...functions.flatMap(({ body }) => body)], overwritesTable, dialect);

  const configure = dialect.printFunction(
    { name: 'configure', parameters: [SPARK_PARAMETER], results: 0, body: settingStatements(functions, job) },
    depth,
  );
  const pipeline = dialect.printFunction(
    {
      name: 'pipeline',
      parameters: [SPARK_PARAMETER, ...(parameters ? [{ name: PARAMETERS, type: 'Parameters' }] : [])],
      results: 0,
      body: [evaluate(call(atom('configure'), atom('spark'))), ...guards, ...calls.flat(), ...ending],
    },
    depth,
  );
  const main = render(`${dialect.language}/main`, {
    configure: configure.text,
    pipeline: pipeline.text,
    session: dialect.printStatements([sessionStatement(job)], depth + 1).text,
    hasParameters: parameters !== undefined,
  });
  const argumentImports = parameters && dialect.language === 'python' ? [{ module: 'sys' }] : [];
  return {
    gems: functions.map((declaration) => gemSource(declaration, job)),
    parameters,
    safeWrites,
    databases: databasesSource(
      functions.flatMap(({ body }) => body),
      dialect,
    ),
    main: {
      text: main.trimEnd(),
      imports: [...pipeline.imports, ...argumentImports],
      helpers: helpersIn(guards, dialect),
    },
  };
}
