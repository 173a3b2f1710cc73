import { remember } from '@gemline/expr';
import { JsonError, JsonParser, type Json, type JsonDialect } from '../../json/parse-json';
import { respellJson } from '../../json/write-json';

const EVERY = Symbol('[*]');
/** A key, an index, or every element. */
type Step = string | number | typeof EVERY;

/** How a match is written: a string without quotes, as JSON, or an array as its elements. */
type Style = 'raw' | 'quoted' | 'flat';

/** Spark may write an empty array for a part of the path that found nothing. */
interface Found {
  readonly texts: readonly string[];
  readonly isFound: boolean;
}

const NOTHING: Found = { texts: [], isFound: false };

/** Undefined for a malformed path, and for `.*`, which Spark parses and never matches. */
const readPath = remember((path): Step[] | undefined => {
  if (!path.startsWith('$')) return undefined;
  const step = /\.\s*([^.[\s][^.[]*)|\s*\['\s*([^'\s][^']*)'\]|\[\s*(\d+)\]|\[(\*)\]/y;
  const steps: Step[] = [];
  for (step.lastIndex = 1; step.lastIndex < path.length;) {
    const match = step.exec(path);
    if (!match || match[1]?.startsWith('*') || match[2] === '*') return undefined;
    steps.push(match[4] ? EVERY : (match[1] ?? match[2] ?? Number(match[3])));
  }
  return steps;
});

/** The nesting is Jackson's own limit. */
const DIALECT: JsonDialect = { maxNesting: 1000, allowsControlCharacters: true, keepsRepeatedKeys: true };

/** The first value in the text. What follows is not read, but must not run on from a number or a word. */
function readJson(text: string): Json | undefined {
  const parser = new JsonParser(text, DIALECT);
  try {
    const json = parser.value();
    const runsOn = /^(?:\d\S|[el]\w)/.test(text.slice(parser.position - 1));
    return runsOn ? undefined : json;
  } catch (error) {
    if (error instanceof JsonError) return undefined;
    throw error;
  }
}

/** Here Jackson writes bytes, and so escapes both halves of a surrogate pair. */
function writeJson(json: Json): string {
  return respellJson(json).replace(/[\ud800-\udfff]/g, (half) => `\\u${half.charCodeAt(0).toString(16).toUpperCase()}`);
}

function merge(results: readonly Found[]): Found {
  return { texts: results.flatMap(({ texts }) => texts), isFound: results.some(({ isFound }) => isFound) };
}

function asArray({ texts, isFound }: Found): Found {
  return { texts: [`[${texts.join()}]`], isFound };
}

function followEvery(elements: readonly Json[], rest: readonly Step[], style: Style): Found {
  if (rest[0] === EVERY) return asArray(merge(elements.map((element) => follow(element, rest.slice(1), 'flat'))));
  const results = elements.map((element) => follow(element, rest, style === 'flat' ? style : 'quoted'));
  const count = results.filter(({ isFound }) => isFound).length;
  if (style === 'quoted' || count > 1) return asArray(merge(results));
  return count === 1 ? { texts: [merge(results).texts.join()], isFound: true } : NOTHING;
}

function followKey(json: Json, key: string, rest: readonly Step[], style: Style): Found {
  const results: Found[] = [];
  for (const [name, value] of typeof json === 'object' && json?.kind === 'object' ? json.entries : []) {
    if (name === key && value !== null && !results.at(-1)?.isFound) results.push(follow(value, rest, style));
  }
  return merge(results);
}

function follow(json: Json, path: readonly Step[], style: Style): Found {
  const elements = typeof json === 'object' && json?.kind === 'array' ? json.items : undefined;
  if (path.length === 0) {
    if (style === 'flat' && elements) return merge(elements.map((item) => follow(item, path, style)));
    return { texts: [style === 'raw' && typeof json === 'string' ? json : writeJson(json)], isFound: true };
  }
  const [step, ...rest] = path;
  if (typeof step === 'string') return followKey(json, step, rest, style);
  if (!elements) return NOTHING;
  if (step === EVERY) return followEvery(elements, rest, style);
  const element = elements.at(step);
  return element === undefined ? NOTHING : follow(element, rest, rest[0] === EVERY ? 'quoted' : style);
}

export function getJsonObject(text: string, path: string): string | null {
  const steps = readPath(path);
  const json = steps && readJson(text);
  const { texts, isFound } = steps && json !== undefined ? follow(json, steps, 'raw') : NOTHING;
  const found = texts.join(' ');
  // Spark cannot write half of a surrogate pair, which an escape in the JSON can spell.
  return isFound && !/\p{Surrogate}/u.test(found) ? found : null;
}
