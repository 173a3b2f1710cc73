import { formatValue, type DataType, type Value } from '@gemline/expr';
import {
  atom,
  call,
  escapeText,
  floatingDigits,
  hexDigits,
  list,
  member,
  method,
  type Code,
  type Dialect,
} from '../syntax';
import { printScalaFunction, printScalaImports, printScalaStatements, SPARK_SQL } from './scala-statements';

/** A class file holds a string constant of at most 65,535 bytes, and a character takes up to six. */
const LONGEST_CONSTANT = 10_000;

function escaped(text: string): string {
  return escapeText(text, (character) => character.replace(/[^]/g, (unit) => `\\u${hexDigits(unit.charCodeAt(0), 4)}`));
}

function scalaInterpolation(parts: readonly (string | Code)[]): Code {
  if (parts.some((part) => typeof part !== 'string' && part.kind !== 'atom')) {
    return member(list(parts.map((part) => (typeof part === 'string' ? scalaString(part) : part))), 'mkString');
  }
  const pieces = parts.map((part) => {
    if (typeof part !== 'string') return part.kind === 'atom' ? `\${${part.text}}` : '';
    // Scala 2.12 has no escape for a quote in an interpolated string.
    return escaped(part).replace(/["$]/g, (mark) => (mark === '$' ? '$$' : `\${'"'}`));
  });
  return atom(`s"${pieces.join('')}"`);
}

function scalaString(text: string): Code {
  const pieces = text.match(new RegExp(`[^]{1,${LONGEST_CONSTANT}}`, 'gu')) ?? [];
  if (pieces.length > 1) return member(list(pieces.map(scalaString)), 'mkString');
  // The compiler warns of a plain string that looks like a forgotten interpolation.
  if (/\$[{\p{L}_]/u.test(text)) return scalaInterpolation([text]);
  return atom(`"${escaped(text).replaceAll('"', '\\"')}"`);
}

function scalaBoolean(value: boolean): Code {
  return atom(String(value));
}

function scalaFloating(value: number, type: DataType): Code {
  if (!Number.isFinite(value)) {
    const name = Number.isNaN(value) ? 'NaN' : value > 0 ? 'PositiveInfinity' : 'NegativeInfinity';
    return member(atom(type.kind === 'float' ? 'Float' : 'Double'), name);
  }
  return atom(type.kind === 'float' ? `${formatValue(value, type, 'UTC')}f` : floatingDigits(value));
}

function scalaConstant(value: Value, type: DataType): Code | undefined {
  if (typeof value === 'string') return scalaString(value);
  if (typeof value === 'boolean') return scalaBoolean(value);
  if (typeof value === 'bigint') return type.kind === 'bigint' ? atom(`${value}L`) : undefined;
  if (typeof value !== 'number') return undefined;
  if (type.kind === 'float' || type.kind === 'double') return scalaFloating(value, type);
  return type.kind === 'int' ? atom(value) : undefined;
}

function scalaEnvironmentVariable(name: string): Code {
  return call(member(atom('sys'), 'env'), scalaString(name));
}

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
