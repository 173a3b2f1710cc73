import type { DataType, Value } from '@gemline/expr';
import { atom, call, escapeText, floatingDigits, hexDigits, member, method, type Code, type Dialect } from '../syntax';
import { printPythonFunction, printPythonImports, printPythonStatements } from './python-statements';

function numericEscape(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code <= 0xff) return `\\x${hexDigits(code, 2)}`;
  return code <= 0xffff ? `\\u${hexDigits(code, 4)}` : `\\U${hexDigits(code, 8)}`;
}

/** Quoted as `ruff format` would: with double quotes, unless single ones save escapes. */
function quoted(text: string): string {
  const quote = text.split('"').length > text.split("'").length ? "'" : '"';
  const escaped = escapeText(text, numericEscape);
  const readsBetterRaw = /\\./.test(text) && !/["']|\\$/.test(text) && escaped === text.replaceAll('\\', '\\\\');
  return readsBetterRaw ? `r"${text}"` : quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}

function pythonString(text: string): Code {
  return atom(quoted(text));
}

/** `parts` are strings already, or plain names whose values print as Spark would print them. */
function pythonInterpolation(parts: readonly (string | Code)[]): Code {
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return escapeText(part, numericEscape).replace(/[{}]/g, '$&$&');
    return part.kind === 'atom' ? `{${part.text}}` : undefined;
  });
  // Before Python 3.12, an f-string cannot hold its own quotes.
  if (pieces.every((piece) => piece !== undefined && !piece.includes('"'))) return atom(`f"${pieces.join('')}"`);
  return parts
    .map((part) =>
      typeof part === 'string' ? pythonString(part) : part.kind === 'atom' ? call(atom('str'), part) : part,
    )
    .reduce((left, right) => ({ kind: 'binary', operator: '+', left, right }));
}

function pythonBoolean(value: boolean): Code {
  return atom(value ? 'True' : 'False');
}

function pythonFloat(value: number): Code {
  if (Number.isFinite(value)) return atom(floatingDigits(value));
  return call(atom('float'), pythonString(Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf'));
}

function pythonConstant(value: Value, { kind }: DataType): Code | undefined {
  if (typeof value === 'string') return pythonString(value);
  if (typeof value === 'boolean') return pythonBoolean(value);
  if (typeof value === 'number')
    return kind === 'int' ? atom(value) : kind === 'double' ? pythonFloat(value) : undefined;
  // PySpark makes an int of every integer that fits in 32 bits.
  const isWide = typeof value === 'bigint' && kind === 'bigint' && BigInt.asIntN(32, value) !== value;
  return isWide ? atom(String(value)) : undefined;
}

const KEYWORDS = `False None True and as assert async await break class continue def del elif else except finally for
  from global if import in is lambda nonlocal not or pass raise return try while with yield`;
const NAMES_IN_USE = `AnalysisException Any DataFrame DataFrameWriter F GLUE_OPTIONS Path SequenceMatcher
  SparkSession ValueError Window argparse bool dataclass
  datetime decimal float int is_platform_option list object os parse_boolean parse_parameters staticmethod str sys tuple vars`;

export const FUNCTIONS_IMPORT = { module: 'pyspark.sql', name: 'functions as F' };
export const WINDOW_IMPORT = { module: 'pyspark.sql', name: 'Window' };

export const pythonDialect: Dialect = {
  language: 'python',
  extension: 'py',
  reserved: new Set(`${KEYWORDS} ${NAMES_IN_USE}`.split(/\s+/)),
  memberDepth: 0,
  null: atom('None'),
  windowClass: atom('Window', WINDOW_IMPORT),

  string: pythonString,
  boolean: pythonBoolean,
  interpolation: pythonInterpolation,
  constant: pythonConstant,
  environmentVariable: (name) => ({
    kind: 'index',
    target: member(atom('os', { module: 'os' }), 'environ'),
    key: pythonString(name),
  }),
  sparkFunction: (name) => member(atom('F', FUNCTIONS_IMPORT), name),
  property: (target, name) => method(target, name),
  alias: (target, name) => method(target, 'alias', pythonString(name)),
  localName: (words) => words,
  comment: (text) => ({ kind: 'verbatim', text: `# ${text}`, imports: [] }),

  printStatements: printPythonStatements,
  printFunction: printPythonFunction,
  printImports: printPythonImports,
};
