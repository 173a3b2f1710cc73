import { encodeUtf8, type Value } from '@gemline/expr';
import { totalLength } from '../../columns';
import { characterCount, onTextOrBytes } from '../define/code-points';
import { lazy, nullable, plain, strict, type Kernel, type Kernels } from '../define/kernel';
import { sizeBudget } from '../define/size-limits';
import { splitPart, substring, substringIndex, trim } from './cutting';
import { ENCODING_KERNELS } from './encoding-kernels';
import { formatNumber } from './format-number';
import { getJsonObject } from './get-json-object';
import { GROWING_KERNELS } from './growing-kernels';
import { initcap } from './initcap';
import { like } from './like';
import { REGEX_KERNELS } from './regex/regex-kernels';
import { levenshtein, locate } from './searching';

function byteCount(value: string | Uint8Array): number {
  return typeof value === 'string' ? encodeUtf8(value).length : value.length;
}

/** With two arguments the characters come first. */
function trimKernel(ends: 'start' | 'end' | 'both'): Kernel {
  return plain((first: string, second?: string) =>
    second === undefined ? trim(ends, first) : trim(ends, second, first),
  );
}

/** Spark marks a character to delete with U+0000, so it cannot translate to that. */
function translate(text: string, from: string, to: string): string {
  const [sources, targets] = [Array.from(from), Array.from(to, (target) => (target === '\0' ? '' : target))];
  return Array.from(text, (character) =>
    sources.includes(character) ? (targets[sources.indexOf(character)] ?? '') : character,
  ).join('');
}

const concat = onTextOrBytes(({ name, type }) => {
  // Inside `aggregate` a value can double at every step.
  const spend = sizeBudget(name, type.kind === 'array' ? 'elements' : 'characters');
  return (...parts: (string | Value[])[]) => {
    spend(totalLength(parts));
    return type.kind === 'array' ? ([] as Value[]).concat(...parts) : parts.join('');
  };
});

/** A null start gives 0, whatever the texts are. */
const locateKernel = lazy((call) => (args) => {
  const start = call.args.length > 2 ? (args.value(2) as number | null) : 1;
  if (start === null) return 0;
  const search = args.value(0) as string | null;
  const text = search === null ? null : (args.value(1) as string | null);
  return search === null || text === null ? null : locate(search, text, start);
});

export const STRING_KERNELS: Kernels = {
  ...ENCODING_KERNELS,
  ...GROWING_KERNELS,
  ...REGEX_KERNELS,
  length: plain((value: string | Uint8Array) => (typeof value === 'string' ? characterCount(value) : value.length)),
  octet_length: plain(byteCount),
  bit_length: plain((value: string | Uint8Array) => byteCount(value) * 8),
  upper: plain((text: string) => text.toUpperCase()),
  lower: plain((text: string) => text.toLowerCase()),
  initcap: plain(initcap),
  ascii: plain((text: string) => text.codePointAt(0) ?? 0),
  chr: plain((code: bigint) => (code < 0n ? '' : String.fromCharCode(Number(code % 256n)))),
  concat,
  substring: onTextOrBytes(() => substring),
  left: onTextOrBytes(() => (text: string, length: number) => substring(text, 1, length)),
  right: plain((text: string, length: number) => (length <= 0 ? '' : substring(text, -length))),
  substring_index: plain(substringIndex),
  split_part: plain(splitPart),
  trim: trimKernel('both'),
  ltrim: trimKernel('start'),
  rtrim: trimKernel('end'),
  btrim: plain((text: string, unwanted?: string) => trim('both', text, unwanted)),
  reverse: onTextOrBytes(
    () => (value: string | Value[]) =>
      typeof value === 'string' ? Array.from(value).reverse().join('') : value.toReversed(),
  ),
  translate: plain(translate),
  contains: onTextOrBytes(() => (text: string, search: string) => text.includes(search)),
  startswith: onTextOrBytes(() => (text: string, prefix: string) => text.startsWith(prefix)),
  endswith: onTextOrBytes(() => (text: string, suffix: string) => text.endsWith(suffix)),
  instr: plain((text: string, search: string) => locate(search, text)),
  locate: locateKernel,
  levenshtein: nullable(() => levenshtein),
  format_number: strict(
    ({ args }) =>
      (value: number | bigint, format: number | string) =>
        formatNumber(value, args[0].type, format),
  ),
  like: plain(like),
  ilike: plain((text: string, pattern: string, escape?: string) =>
    like(text.toLowerCase(), pattern.toLowerCase(), escape),
  ),
  get_json_object: plain(getJsonObject),
};
