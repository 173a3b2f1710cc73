import { DELTA_SETTINGS } from '@gemline/codegen/internal';
import type { Analysis, ReadSpec, WriteSpec } from '@gemline/gems';
import { libraryJars, type Library } from '../../spark/setup/libraries';
import { UserError } from '../../user-error';
import { accessOf, filledIn, jobNodes } from './job-plans';
import type { Destination, RunListener } from './run-events';

const DATABASES = ['postgresql', 'mariadb', 'mysql'] as const;

/** Whoever uses one of these has chosen the job's jars. */
const JAR_SETTINGS = ['spark.jars', 'spark.jars.packages', 'spark.driver.extraClassPath'];
const JAR_VARIABLES = ['SPARK_CONF_DIR', 'SPARK_DIST_CLASSPATH'];

function libraryOf({ format, options }: ReadSpec | WriteSpec, analysis: Analysis): Library | undefined {
  if (format === 'delta') return 'delta';
  if (format !== 'jdbc') return undefined;
  const option = (name: string): string =>
    filledIn(Object.entries(options).find(([key]) => key.toLowerCase() === name)?.[1] ?? [], analysis);
  // A driver's class holds its database's name, as in org.postgresql.Driver, and so does a URL's scheme.
  const words = option('driver') ? option('driver').split('.') : option('url').toLowerCase().split(':', 2);
  return DATABASES.find((database) => words.includes(database));
}

/** Spark may still find a jar that could not be fetched, so the run goes on without it. */
function jarsFor(analysis: Analysis, listener: RunListener): string[] {
  const accesses = jobNodes(analysis).flatMap(({ node }) => accessOf(node) ?? []);
  const libraries = new Set(accesses.flatMap((access) => libraryOf(access, analysis) ?? []));
  return [...libraries].flatMap((library) => {
    try {
      return libraryJars(library, analysis.sparkVersion, (line) => listener.log(line));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      listener.log(error.message);
      return [];
    }
  });
}

/** The destination with the jars that the job's Sources and Targets need, unless it has jars of its own. */
export function withLibraries(destination: Destination, analysis: Analysis, listener: RunListener): Destination {
  if (destination.remote !== undefined) return destination;
  const { conf = {} } = destination;
  const chosenJars = JAR_SETTINGS.flatMap((name) => conf[name] ?? []);
  // A table of the catalog may be in Delta's format, which the pipeline does not show.
  if (chosenJars.some((jars) => /delta-spark/.test(jars)))
    return { ...destination, conf: { ...DELTA_SETTINGS, ...conf } };
  if (chosenJars.length > 0 || JAR_VARIABLES.some((name) => process.env[name])) return destination;

  const jars = jarsFor(analysis, listener);
  return jars.length > 0 ? { ...destination, conf: { 'spark.jars': jars.join(','), ...conf } } : destination;
}
