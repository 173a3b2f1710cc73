// What people who know spreadsheets write in an expression, and what they meant.
import { findField, quoteName, quoteString, tokenize, type Schema, type Span, type Token } from '@gemline/expr';
import { didYouMean, type DiagnosticCode } from '@gemline/expr/internal';
import { textAt, type TextEdit } from '../../model/expression-text';

export interface Slip {
  /** For a slip that Spark accepts. One that it refuses lends its words and its fix to that error. */
  readonly code?: DiagnosticCode<'warning'>;
  readonly message: string;
  readonly label: string;
  readonly edit: TextEdit;
}

interface Place {
  readonly text: string;
  readonly schema: Schema;
  /** The token that a detector looks at, and those around it. */
  at(offset: number): Token;
}

const COMPARISONS = ['=', '==', '!=', '<>', '<', '<=', '>', '>='];
const ENDS_OPERAND = ['and', 'or', 'then', 'else', 'end', 'when', 'is', 'in', 'like', 'between', 'not'];

const word = (token: Token): string =>
  token.kind === 'word' || token.kind === 'symbol' ? token.text.toLowerCase() : '';
const from = (first: Token, last: Token = first): Span => ({ start: first.start, end: last.end });

function leadingWhere({ schema, at }: Place): Slip | undefined {
  const isKeyword = ['where', 'having', '='].includes(word(at(0))) && !findField(schema, at(0).text);
  if (at(-1).kind !== 'end' || !isKeyword || at(1).kind === 'end') return undefined;
  const written = at(0).text.toUpperCase();
  const edit = { span: { start: at(0).start, end: at(1).start }, text: '' };
  // Before a bracket, Spark takes the word for a function of the user's.
  return {
    code: 'leading-keyword',
    message: `Leave out the ${written} at the start.`,
    label: `Remove ${written}`,
    edit,
  };
}

/** `name contains 'x'`, `name starts with 'x'` and `name does not contain 'x'`. */
function wordAsOperator({ text, at }: Place): Slip | undefined {
  const subject = at(0);
  if (subject.kind !== 'word' && subject.kind !== 'quotedName') return undefined;
  const phrase =
    /^\s+((?:does\s+)?not\s+)?(contains?|(?:starts?|begins?|ends?)[\s_]*with)\s*('(?:[^'\\]|\\.)*'|"[^"]*"|`[^`]*`|\w+)/i;
  const [whole, negation, verb, value] = phrase.exec(text.slice(subject.end)) ?? [];
  if (!whole || ENDS_OPERAND.includes(word(subject)) || word(at(-1)) === '.') return undefined;
  const name = /^c/i.test(verb) ? 'contains' : /^e/i.test(verb) ? 'endswith' : 'startswith';
  const call = `${negation ? 'NOT ' : ''}${name}(${subject.text}, ${value})`;
  const span = { start: subject.start, end: subject.end + whole.length };
  return { message: `In Spark, ${name} is a function: ${call}.`, label: `Write ${call}`, edit: { span, text: call } };
}

function unquotedText({ text, schema, at }: Place): Slip | undefined {
  const isOperand =
    at(-1).kind === 'end' ||
    [...COMPARISONS, 'like', 'then', 'else', 'and', 'or', 'when', ',', '('].includes(word(at(-1)));
  const isPlainWord = (token: Token): boolean => token.kind === 'word' && !ENDS_OPERAND.includes(word(token));
  if (!isOperand || !isPlainWord(at(0))) return undefined;
  let length = 1;
  while (isPlainWord(at(length))) length++;
  const span = from(at(0), at(length - 1));
  const written = textAt(text, span);
  if (['(', '.'].includes(word(at(length))) || (length === 1 && findField(schema, written))) return undefined;
  if (findField(schema, written)) {
    const name = quoteName(written);
    return {
      message: `A name with a space needs backticks: ${name}.`,
      label: `Write ${name}`,
      edit: { span, text: name },
    };
  }
  if (
    length === 1 &&
    didYouMean(
      written,
      schema.map(({ name }) => name),
    ) !== ''
  )
    return undefined;
  // What starts a test is meant as a column.
  if (['', 'and', 'or', 'when', '('].includes(word(at(-1))) && word(at(-2)) !== 'in') return undefined;
  const quoted = quoteString(written);
  return {
    message: `There is no column ${written}. Text needs quotes: ${quoted}.`,
    label: `Write ${quoted}`,
    edit: { span, text: quoted },
  };
}

function unquotedDate({ text, at }: Place): Slip | undefined {
  const [written, year, month, day] =
    /^([12]\d{3})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])(?![\w.])/.exec(text.slice(at(0).start)) ?? [];
  if (at(0).kind !== 'number' || !written) return undefined;
  const date = `DATE '${written}'`;
  const message = `Without quotes, ${written} is a subtraction that gives ${Number(year) - Number(month) - Number(day)}. A date is written ${date}.`;
  const span = { start: at(0).start, end: at(0).start + written.length };
  return { code: 'unquoted-date', message, label: `Write ${date}`, edit: { span, text: date } };
}

function comparedWithNull({ at }: Place): Slip | undefined {
  const operator = word(at(0));
  const endsHere = at(2).kind === 'end' || [')', ',', ...ENDS_OPERAND].includes(word(at(2)));
  if (!['=', '==', '!=', '<>'].includes(operator) || word(at(1)) !== 'null' || !endsHere) return undefined;
  const test = operator.startsWith('=') ? 'IS NULL' : 'IS NOT NULL';
  const gap = at(-1).end === at(0).start ? ' ' : '';
  const message = `${operator} NULL is never true, not even for a null. Write ${test}.`;
  return {
    code: 'compared-with-null',
    message,
    label: `Write ${test}`,
    edit: { span: from(at(0), at(1)), text: gap + test },
  };
}

function quotedColumn({ schema, at }: Place): Slip | undefined {
  const field = at(0).kind === 'string' && at(0).text.startsWith('"') && findField(schema, at(0).text.slice(1, -1));
  if (!field) return undefined;
  const name = quoteName(field.name);
  const message = `In Spark, ${at(0).text} is text, and not the column. The column is written ${name}.`;
  return { code: 'quoted-column', message, label: `Write ${name}`, edit: { span: from(at(0)), text: name } };
}

/** Spreadsheets take `mm` for the month or the minute by what stands beside it. Spark goes by the case. */
function monthAndMinute({ text, at }: Place): Slip | undefined {
  const written = at(0).text;
  const takesPattern =
    /\b(?:date_format|(?:try_)?to_(?:date|timestamp\w*|unix_timestamp)|unix_timestamp|from_unixtime)\s*\(/i;
  if (at(0).kind !== 'string' || word(at(-1)) !== ',' || !takesPattern.test(text.slice(0, at(0).start)))
    return undefined;
  const meant = written
    .replace(/YY+|DD/g, (letters) => letters.toLowerCase())
    .replace(/(?<=[Hh]:?)MM|MM(?=:ss)/g, 'mm')
    .replace(/(?<=[yd][-/. ]?)(?<![Hh]:?)m+(?!m|:)|(?<![Hh:m])m+(?=[-/. ]?[yd])/g, (letters) => letters.toUpperCase());
  if (
    meant === written ||
    !/^.[yYdDmMHhs\W]*$/.test(written.replace('T', '')) ||
    (/DD/.test(written) && !/mm/i.test(written))
  )
    return undefined;
  const message = `In Spark, MM is the month and mm the minute, and the year and the day are yyyy and dd. You may mean ${meant}.`;
  return { code: 'date-pattern-case', message, label: `Write ${meant}`, edit: { span: from(at(0)), text: meant } };
}

const DETECTORS = [
  leadingWhere,
  wordAsOperator,
  unquotedText,
  unquotedDate,
  comparedWithNull,
  quotedColumn,
  monthAndMinute,
];
const NOTHING: Token = { kind: 'end', text: '', start: 0, end: 0 };

export function findSlips(text: string, schema: Schema, hasError: boolean): Slip[] {
  const tokens = tokenize(text).filter(({ kind }) => kind !== 'comment');
  const detectors = hasError ? DETECTORS : [leadingWhere, unquotedDate, comparedWithNull, quotedColumn, monthAndMinute];
  return tokens.flatMap((_, index) => {
    const place = { text, schema, at: (offset: number) => tokens[index + offset] ?? NOTHING };
    return detectors.flatMap((detect) => detect(place) ?? []);
  });
}
