import { atom, member, method, type Dialect } from '../syntax';
import {
  scalaBoolean,
  scalaConstant,
  scalaEnvironmentVariable,
  scalaInterpolation,
  scalaString,
} from './scala-literals';
import { printScalaFunction, printScalaImports, printScalaStatements, SPARK_SQL } from './scala-statements';

const KEYWORDS = `abstract case catch class def do else enum export extends false final finally for forSome given if
  implicit import lazy macro match new null object override package private protected return sealed super then this
  throw trait true try type val var while with yield`;
const INHERITED = `apply asInstanceOf clone copy eq equals finalize getClass hashCode isInstanceOf ne notify notifyAll
  productArity productElement productIterator productPrefix canEqual synchronized toString wait`;
const NAMES_IN_USE = `Any Array Arrays BigDecimal Boolean DataFrame Double Float Int List ListMap LocalDate Long Nil Row Seq
  SparkSession String StringContext StructType Unit Window args functions java org require scala sys
  AnalysisException DataFrameWriter File Option Set URLDecoder`;

export const SCALA_RESERVED: ReadonlySet<string> = new Set(`${KEYWORDS} ${INHERITED} ${NAMES_IN_USE}`.split(/\s+/));
export const SCALA_WINDOW_IMPORT = { module: `${SPARK_SQL}.expressions`, name: 'Window' };

/** `objects` are the gems' names. A Spark function that shares one is called as `functions.name`. */
export function scalaDialect(objects: ReadonlySet<string>): Dialect {
  return {
    language: 'scala',
    extension: 'scala',
    reserved: SCALA_RESERVED,
    memberDepth: 1,
    null: atom('null'),
    windowClass: atom('Window', SCALA_WINDOW_IMPORT),

    string: scalaString,
    boolean: scalaBoolean,
    interpolation: scalaInterpolation,
    constant: scalaConstant,
    environmentVariable: scalaEnvironmentVariable,
    sparkFunction: (name) =>
      objects.has(name)
        ? atom(`functions.${name}`, { module: SPARK_SQL, name: 'functions' })
        : atom(name, { module: `${SPARK_SQL}.functions`, name }),
    property: member,
    alias: (target, name) => method(target, 'as', scalaString(name)),
    // A pattern would take a name that starts with a capital for a constant.
    localName: (words) =>
      words
        .replace(/_+(.)/g, (_, letter: string) => letter.toUpperCase())
        .replace(/^./, (first) => first.toLowerCase()),
    comment: (text) => ({ kind: 'verbatim', text: `// ${text}`, imports: [] }),

    printStatements: printScalaStatements,
    printFunction: printScalaFunction,
    printImports: printScalaImports,
  };
}
