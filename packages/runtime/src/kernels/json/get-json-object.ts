import { remember } from '@gemline/expr';
import { readJson, writeJson, type Json } from './read-json';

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
  for (const [name, value] of json.kind === 'object' ? json.entries : []) {
    const isNull = value.kind === 'word' && value.text === 'null';
    if (name === key && !isNull && !results.at(-1)?.isFound) results.push(follow(value, rest, style));
  }
  return merge(results);
}

function follow(json: Json, path: readonly Step[], style: Style): Found {
  if (path.length === 0) {
    if (style === 'flat' && json.kind === 'array') return merge(json.elements.map((item) => follow(item, path, style)));
    return { texts: [style === 'raw' && json.kind === 'string' ? json.value : writeJson(json)], isFound: true };
  }
  const [step, ...rest] = path;
  if (typeof step === 'string') return followKey(json, step, rest, style);
  if (json.kind !== 'array') return NOTHING;
  if (step === EVERY) return followEvery(json.elements, rest, style);
  const element = json.elements.at(step);
  return element ? follow(element, rest, rest[0] === EVERY ? 'quoted' : style) : NOTHING;
}

export function getJsonObject(text: string, path: string): string | null {
  const steps = readPath(path);
  const json = steps && readJson(text);
  const { texts, isFound } = json ? follow(json, steps, 'raw') : NOTHING;
  const found = texts.join(' ');
  // Spark cannot write half of a surrogate pair, which an escape in the JSON can spell.
  return isFound && !/\p{Surrogate}/u.test(found) ? found : null;
}
