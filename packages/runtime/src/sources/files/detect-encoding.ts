import type { SourceIssue } from '@gemline/gems';
import { quoted, SecondGuess } from '../errors';
import { startsWith } from './byte-chunks';

interface CodePage {
  /** As Java knows it too. */
  readonly name: string;
  /** The names under which chardet reports it or its like. */
  readonly aliases: readonly string[];
  /** Letters that tell its script, where that is not Latin. They decide on texts too short for chardet. */
  readonly letters?: RegExp;
  /** How seldom text in another code page would give those letters by chance. */
  readonly weight?: number;
  /** For a Latin script, the head start that it gets for being common, or for being unknown to chardet. */
  readonly bonus?: number;
}

export const MAC_ROMAN = 'MacRoman';

const CODE_PAGES: readonly CodePage[] = [
  { name: 'windows-1252', aliases: ['ISO-8859-1', 'windows-1252'], bonus: 25 },
  { name: MAC_ROMAN, aliases: ['ISO-8859-1', 'windows-1252'], bonus: 15 },
  { name: 'IBM850', aliases: ['ISO-8859-1', 'windows-1252'], bonus: 10 },
  { name: 'windows-1250', aliases: ['ISO-8859-2', 'windows-1250'] },
  { name: 'windows-1254', aliases: ['ISO-8859-9', 'windows-1254'] },
  { name: 'windows-1251', aliases: ['windows-1251'], letters: /[А-ЯЁ]?[а-яё]{2,}/g, weight: 60 },
  { name: 'windows-31j', aliases: ['Shift_JIS'], letters: /[ぁ-ヺ]/g, weight: 120 },
  { name: 'windows-949', aliases: ['EUC-KR'], letters: /[가-힣]/g, weight: 45 },
  { name: 'GB18030', aliases: ['GB18030'], letters: /\p{Script=Han}/gu, weight: 40 },
  { name: 'Big5', aliases: ['Big5'], letters: /\p{Script=Han}/gu, weight: 30 },
  { name: 'windows-1253', aliases: ['ISO-8859-7', 'windows-1253'], letters: /[ά-ώ]/g, weight: 30 },
  { name: 'windows-1255', aliases: ['ISO-8859-8', 'windows-1255'], letters: /[א-ת]/g, weight: 30 },
  { name: 'windows-1256', aliases: ['windows-1256'], letters: /\p{Script=Arabic}/gu, weight: 30 },
];

export const UTF8_MARK = [0xef, 0xbb, 0xbf];

const CHOICES_OFFERED = 5;
const isHigh = (byte: number): boolean => byte >= 0x80;

/** What a byte-order mark says, or the zero bytes that UTF-16 has beside each ASCII letter. */
export function markedEncoding(head: Uint8Array): string | undefined {
  if (startsWith(head, UTF8_MARK)) return 'UTF-8';
  if (startsWith(head, [0xff, 0xfe, 0, 0]) || startsWith(head, [0, 0, 0xfe, 0xff])) return 'UTF-32';
  if (startsWith(head, [0xff, 0xfe]) || startsWith(head, [0xfe, 0xff])) return 'UTF-16';
  const start = head.subarray(0, 400);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, index) => byte === 0 && index % 2 === side).length);
  if (Math.max(even, odd) <= start.length / 4 || Math.min(even, odd) > start.length / 20) return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

const REPLACEMENT_CHARACTER = [0xef, 0xbf, 0xbd];

/**
 * Judges `text`, which is `bytes` decoded as UTF-8. A few stray bytes do not outweigh well-formed letters, of which a
 * replacement character that the file itself holds is one. ASCII tells nothing.
 */
export function isMostlyUtf8(text: string, bytes: Uint8Array): boolean | undefined {
  const letters = text.match(/\P{ASCII}/gu);
  if (!letters) return undefined;
  const replaced = letters.filter((letter) => letter === '\uFFFD').length;
  if (replaced < letters.length / 2) return true;
  const written = bytes.filter(
    (byte, index) => byte === 0xef && startsWith(bytes.subarray(index), REPLACEMENT_CHARACTER),
  );
  return replaced - written.length < letters.length / 2;
}

/** In Western text, accented letters stand alone among plain ones. */
function hasLoneAccents(bytes: Uint8Array): boolean {
  const inRuns = bytes.filter((byte, index) => isHigh(byte) && isHigh(bytes[index + 1]) && isHigh(bytes[index + 2]));
  return inRuns.length <= bytes.filter(isHigh).length / 10;
}

/** What Latin text in the wrong code page is full of. */
const ODD_SPELLING = new RegExp(
  [
    // A capital inside a word, as in cafŽ or MÅller.
    '(?<=\\p{Ll})(?=\\P{ASCII})\\p{Lu}|(?<=\\p{L})(?=\\P{ASCII})\\p{Lu}(?=\\p{Ll})',
    // A symbol inside a word, as in P‰t or Espa–a. An apostrophe there follows an article, or comes before an ending.
    '(?<=\\p{L})[^\\p{L}\\p{ASCII}’´\\s](?=\\p{Ll})',
    '(?<=\\p{L}{2}[^\\P{L}u])’(?!(?:s|t|d|m|ll|re|ve)\\b)(?=\\p{Ll})',
    // What is hardly ever meant.
    '[ƒˆ˜‡‰Ÿ¤¦¨¯¸˘˙˚˝˛ˇ◊∂∏∫\\u2500-\\u25A0]|(?<=\\p{L})[‚„]',
  ].join('|'),
  'gu',
);

/** No other script stands inside a Latin word. */
const INSIDE_LATIN = /(?<=[A-Za-z])\P{ASCII}(?=[a-z])/gu;

function firstForeignWord(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex(isHigh);
  let [start, end] = [first, first];
  while (start > first - 12 && bytes[start - 1] >= 0x41) start--;
  while (end < first + 24 && (bytes[end] >= 0x40 || bytes[end] === 0x20)) end++;
  return bytes.subarray(start, end);
}

/** Bytes alone cannot tell one code page from another, so the guess comes with a question that shows each reading. */
export async function guessCodePage(chunk: Uint8Array): Promise<SecondGuess> {
  const [{ default: chardet }, { default: iconv }] = await Promise.all([import('chardet'), import('iconv-lite')]);
  const lineStart = chunk.lastIndexOf(0x0a, chunk.findIndex(isHigh)) + 1;
  const bytes = chunk.subarray(lineStart, Math.max(lineStart + 2 ** 15, chunk.findIndex(isHigh) + 100));
  const matches = chardet.analyse(bytes);
  const isWestern = hasLoneAccents(bytes);
  const score = ({ name, aliases, letters, weight = 0, bonus = 0 }: CodePage): number => {
    // The last letter may be cut in two.
    const text = iconv.decode(bytes, name).replace(/\uFFFD$/, '');
    const confidence = matches.find((match) => aliases.includes(match.name))?.confidence ?? 0;
    const damage = text.includes('\uFFFD') ? 100 : 0;
    const shareOf = (pattern: RegExp): number =>
      (text.match(pattern)?.join('').length ?? 0) / (text.match(/\P{ASCII}/gu)?.length ?? 1);
    if (!letters) return (isWestern ? confidence + bonus - 80 * shareOf(ODD_SPELLING) : -25) - damage;
    return shareOf(letters) * (confidence + (isWestern ? 0 : weight)) - 40 * shareOf(INSIDE_LATIN) - damage;
  };
  const ranked = CODE_PAGES.map((page) => ({ name: page.name, score: score(page) })).sort((a, b) => b.score - a.score);
  const example = (name: string): string => quoted(iconv.decode(firstForeignWord(bytes), name));
  const [{ name: encoding }] = ranked;
  const offered = ranked
    .map(({ name }) => name)
    .filter((name, rank) => ranked.findIndex((other) => example(other.name) === example(name)) === rank)
    .filter((name, rank) => rank === 0 || !example(name).includes('\uFFFD'))
    .slice(0, CHOICES_OFFERED);
  const others = offered.slice(1, 3).map((name) => `${name} gives ${example(name)}`);
  const issue: SourceIssue = {
    severity: 'warning',
    code: 'ambiguous-encoding',
    message: `The file is not UTF-8, and does not name its encoding. It is read as ${[`${encoding}, which gives ${example(encoding)}`, ...others].join('; ')}. Choose the encoding that spells this right.`,
    option: 'encoding',
    choices: offered.map((name) => ({
      label: `${name}: ${example(name)}`,
      options: { encoding: name },
      resetSchema: true,
    })),
  };
  return new SecondGuess({ encoding }, issue);
}
