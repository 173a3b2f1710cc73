import type { Expected } from '../coercion/implicit-cast';
import { readsParameter } from '../tree/walk';
import type { Expr } from '../tree/expr';
import { arrayType, BIGINT, BINARY, BOOLEAN, INT, STRING, type DataType } from '../types/data-type';
import { definer, type FunctionDefinition, type Typing } from './typing/function-definition';
import { coerce, constantArgument, demand, signature, typeMismatch, typeOfFirst, unify } from './typing/signature';

const TEXT_OR_BYTES: Expected = [STRING, BINARY];

/** Spark works on bytes only when every one of these is binary. Otherwise it reads them all as text. */
function textType(args: readonly Expr[]): DataType {
  return args.length > 0 && args.every(({ type }) => type.kind === 'binary') ? BINARY : STRING;
}

const searchTyping: Typing = (given, context) => signature([textType(given)], BOOLEAN)(given, context);

const padTyping: Typing = (given, context) => {
  const type = textType(given.toSpliced(1, 1));
  return signature([type, INT, type], type)(given, context);
};

const overlayTyping: Typing = (given, context) => {
  const { args } = signature([TEXT_OR_BYTES, TEXT_OR_BYTES, INT], STRING)(given, context);
  if (args[0].type.kind !== args[1].type.kind) throw typeMismatch('overlay cannot mix text and binary.', args[1]);
  return { args, type: args[0].type };
};

const concatTyping: Typing = (given, context) => {
  if (given.some(({ type }) => type.kind === 'array')) {
    const other = given.find(({ type }) => type.kind !== 'array');
    if (other) throw typeMismatch('concat joins an array only with other arrays.', other);
    return unify(given, context);
  }
  const type = textType(given);
  return signature([type], type)(given, context);
};

const concatWithSeparatorTyping = signature([STRING, [arrayType(STRING), STRING]], STRING);

const likeTyping: Typing = ([text, pattern, escape], context) => {
  const args = [coerce(text, STRING, context), coerce(pattern, STRING, context)];
  if (!escape) return { args, type: BOOLEAN };
  if (readsParameter(escape)) throw typeMismatch('The escape cannot be a parameter.', escape);
  const literal = constantArgument(demand(escape, STRING, context), 'escape character', context);
  if ((literal.value as string | null)?.length !== 1) throw typeMismatch('The escape must be one character.', escape);
  return { args: [...args, literal], type: BOOLEAN };
};

const regexpReplaceTyping: Typing = (given, context) => {
  const typed = signature([STRING, STRING, STRING, INT], STRING)(given, context);
  const position = typed.args.at(3);
  if (position && ((constantArgument(position, 'position', context).value as number | null) ?? 1) < 1) {
    throw typeMismatch('The position of regexp_replace counts from 1.', position);
  }
  return typed;
};

const define = definer('string');
const textToText = signature([STRING], STRING);
const textToInt = signature([STRING], INT);
const measure = signature([TEXT_OR_BYTES], INT);
const cut = signature([TEXT_OR_BYTES, INT], typeOfFirst);
const twoTextsAndInt = [STRING, STRING, INT];
const STRINGS = arrayType(STRING);

const TEXT = [
  define('length(text)', measure, 'The number of characters, or of bytes in a binary.', {
    aliases: ['len', 'char_length', 'character_length'],
  }),
  define('octet_length(text)', measure, 'The number of bytes in UTF-8.'),
  define('bit_length(text)', measure, 'The number of bits in UTF-8.'),
  define('upper(text)', textToText, 'In upper case.', { aliases: ['ucase'] }),
  define('lower(text)', textToText, 'In lower case.', { aliases: ['lcase'] }),
  define('initcap(text)', textToText, 'Capitalizes each word. Only a space ends a word.'),
  define('ascii(text)', textToInt, "The first character's code point, or 0 for empty text."),
  define('chr(code)', signature([BIGINT], STRING), 'The character with that code, modulo 256.', { aliases: ['char'] }),
  define('concat(...values)', concatTyping, 'Joins texts, binaries or arrays. Null if any is null.'),
  define(
    'concat_ws(separator, ...values)',
    concatWithSeparatorTyping,
    'Joins texts and arrays of text, leaving out nulls.',
  ),
  define('substring(text, position, length?)', cut, 'The part from a position. 1 is the first, and -1 the last.', {
    aliases: ['substr'],
  }),
  define('left(text, length)', cut, 'The first characters.'),
  define('right(text, length)', signature([STRING, INT], STRING), 'The last characters.'),
  define(
    'substring_index(text, delimiter, count)',
    signature(twoTextsAndInt, STRING),
    'What comes before the nth delimiter. A negative count works from the end.',
  ),
  define(
    'split_part(text, delimiter, part)',
    signature(twoTextsAndInt, STRING),
    "The nth part, from 1 or from -1, or '' if there is none.",
  ),
  define('trim(characters?, text)', textToText, 'Without spaces, or the given characters, at both ends.'),
  define('ltrim(characters?, text)', textToText, 'Without spaces, or the given characters, at the start.'),
  define('rtrim(characters?, text)', textToText, 'Without spaces, or the given characters, at the end.'),
  define('btrim(text, characters?)', textToText, 'Without spaces, or the given characters, at both ends.'),
  define('lpad(text, length, pad?)', padTyping, 'Padded at the start, or cut, to a length.'),
  define('rpad(text, length, pad?)', padTyping, 'Padded at the end, or cut, to a length.'),
  define('repeat(text, times)', signature([STRING, INT], STRING), 'The text that many times.'),
  define('space(count)', signature([INT], STRING), 'That many spaces.'),
  define('reverse(value)', signature([[STRING, BINARY, 'array']], typeOfFirst), 'A text or an array, backwards.'),
  define('replace(text, search, replacement?)', textToText, 'Replaces or removes every occurrence.'),
  define('translate(text, from, to)', textToText, 'Swaps each character of from for the one at its place in to.'),
  define('overlay(text, replacement, position, length?)', overlayTyping, 'Writes over a part of the text.'),
  define('contains(text, search)', searchTyping, 'Whether the text has the other in it.'),
  define('startswith(text, prefix)', searchTyping, 'Whether the text starts with the other.'),
  define('endswith(text, suffix)', searchTyping, 'Whether the text ends with the other.'),
  define('instr(text, search)', textToInt, 'Where search first occurs, from 1, or 0 if it does not.'),
  define(
    'locate(search, text, start?)',
    signature(twoTextsAndInt, INT),
    'Where search first occurs at or after start, from 1, or 0.',
    { aliases: ['position'] },
  ),
  define(
    'levenshtein(left, right, limit?)',
    signature([STRING, STRING, INT], INT),
    'The edits between two texts, or -1 above the limit.',
  ),
  define(
    'format_number(number, format)',
    signature(['numeric', [INT, STRING]], STRING, demand),
    "Grouped by thousands with that many decimals, or in a pattern such as '#,##0.00'.",
  ),
  define('base64(bytes)', signature([BINARY], STRING), 'In Base64, with a line break after every 76 characters.'),
  define('unbase64(text)', signature([STRING], BINARY), 'The bytes that Base64 text stands for.'),
  define('encode(text, charset)', signature([STRING, STRING], BINARY), 'The bytes of a text in a character set.'),
  define('hex(value)', signature([[BIGINT, BINARY, STRING]], STRING), 'An integer, a text or a binary in hexadecimal.'),
  define('unhex(text)', signature([STRING], BINARY), 'The bytes that hexadecimal text stands for, or null.'),
];

const PATTERNS = [
  define('like(text, pattern, escape?)', likeTyping, 'Whether the whole text fits. % is any run, and _ any character.'),
  define('ilike(text, pattern, escape?)', likeTyping, 'As like, ignoring case.'),
  define('rlike(text, regex)', signature([STRING], BOOLEAN), 'Whether a Java regex matches anywhere in the text.', {
    aliases: ['regexp', 'regexp_like'],
  }),
  define('regexp_count(text, regex)', textToInt, 'The number of matches.'),
  define(
    'regexp_instr(text, regex, group?)',
    signature(twoTextsAndInt, INT),
    'Where the first match starts, from 1, or 0.',
  ),
  define('regexp_substr(text, regex)', textToText, 'The first match, or null.'),
  define(
    'regexp_extract(text, regex, group?)',
    signature(twoTextsAndInt, STRING),
    "A group of the first match, or ''. The default is group 1.",
  ),
  define(
    'regexp_extract_all(text, regex, group?)',
    signature(twoTextsAndInt, STRINGS),
    'A group of every match. The default is group 1.',
  ),
  define(
    'regexp_replace(text, regex, replacement, position?)',
    regexpReplaceTyping,
    'Replaces every match. $1 stands for the first group.',
  ),
  define(
    'split(text, regex, limit?)',
    signature(twoTextsAndInt, STRINGS),
    'The parts between matches, at most limit of them.',
  ),
];

const defineHash = definer('hash');
const digest = signature([BINARY], STRING);

const HASHES = [
  defineHash('crc32(value)', signature([BINARY], BIGINT), 'The CRC-32 checksum.'),
  defineHash('md5(value)', digest, 'The MD5 digest in hexadecimal.'),
  defineHash('sha1(value)', digest, 'The SHA-1 digest in hexadecimal.', { aliases: ['sha'] }),
  defineHash('sha2(value, bits)', signature([BINARY, INT], STRING), 'The SHA-2 digest of 224, 256, 384 or 512 bits.'),
];

export const STRING_FUNCTIONS: readonly FunctionDefinition[] = [
  ...TEXT,
  ...PATTERNS,
  ...HASHES,
  definer('json')(
    'get_json_object(json, path)',
    signature([STRING], STRING, demand),
    "What is at a path such as '$.items[0].name', or null.",
  ),
];
