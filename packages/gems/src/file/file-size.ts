import { counted, FILE_LIMITS } from '../model';

export interface JsonSize {
  readonly values: number;
  readonly depth: number;
  /** The spaces that it takes to print each value on its own line, with two for each level. */
  readonly indentation: number;
}

const [QUOTE, BACKSLASH, COMMA, SPACE, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from(
  '"\\, []{}',
  (letter) => letter.charCodeAt(0),
);

/** Measures JSON without building it. Text that is not JSON gives some size, and fails when it is parsed. */
export function measureJson(text: string): JsonSize {
  let [values, level, depth, indentation] = [0, 0, 0, 0];
  let expectsValue = true;
  for (let position = 0; position < text.length; position++) {
    const letter = text.charCodeAt(position);
    if (letter <= SPACE) continue;
    const closes = letter === CLOSE_LIST || letter === CLOSE_OBJECT;
    if (expectsValue && !closes) {
      values++;
      indentation += 2 * level;
    }
    const opens = letter === OPEN_LIST || letter === OPEN_OBJECT;
    expectsValue = opens || letter === COMMA;
    if (opens) depth = Math.max(depth, ++level);
    else if (closes) level--;
    else if (letter === QUOTE) {
      for (position++; position < text.length && text.charCodeAt(position) !== QUOTE; position++) {
        if (text.charCodeAt(position) === BACKSLASH) position++;
      }
    }
  }
  return { values, depth, indentation };
}

const MOVE_ROWS = 'Move the rows of large Table gems into data files.';
const grouped = (count: number): string => count.toLocaleString('en-US');

/** Why a file's text is too large to parse. */
export function oversizedText(text: string): string | undefined {
  const { values, depth } = measureJson(text);
  if (depth > FILE_LIMITS.nesting) return `The limit for nested lists and objects is ${FILE_LIMITS.nesting} levels.`;
  if (values <= FILE_LIMITS.values) return undefined;
  return `This pipeline holds ${counted(values, 'value')}, and the limit is ${grouped(FILE_LIMITS.values)}. ${MOVE_ROWS}`;
}

const TABLE_ROWS = /^gems\[\d+\]\.config\.rows$/;

/** Why one of a pipeline's lists is too long. The JSON has not been validated yet. */
export function oversizedList(json: unknown): string | undefined {
  const pending: [place: string, value: unknown][] = [['', json]];
  let entries = 0;
  for (const [place, value] of pending) {
    if (typeof value !== 'object' || value === null) continue;
    const isList = Array.isArray(value);
    const size = isList ? value.length : Object.keys(value).length;
    if (isList && TABLE_ROWS.test(place)) {
      if (size <= FILE_LIMITS.tableRows) continue;
      return `The Table at ${place} has ${counted(size, 'row')}, and the limit is ${grouped(FILE_LIMITS.tableRows)}. ${MOVE_ROWS}`;
    }
    if (size > FILE_LIMITS.listEntries) {
      return `${place || 'This file'} has ${grouped(size)} entries, and the limit for a list in a pipeline is ${grouped(FILE_LIMITS.listEntries)}.`;
    }
    if (isList && (entries += size) > FILE_LIMITS.allListEntries) {
      return `The lists of this pipeline have more than ${grouped(FILE_LIMITS.allListEntries)} entries in all, which is the limit. Split it into several pipelines.`;
    }
    for (const [key, item] of Object.entries(value)) {
      if (typeof item === 'object') pending.push([isList ? `${place}[${key}]` : place ? `${place}.${key}` : key, item]);
    }
  }
  return undefined;
}
