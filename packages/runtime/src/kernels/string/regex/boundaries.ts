import type { RegexScanner } from './regex-scanner';

const LINE_BREAK = '[\\n\\r\\x85\\u2028\\u2029]';
const NOT_INSIDE_CRLF = '(?!(?<=\\r)\\n)';

/** In Java 17 a word has any letters and digits, with their marks, although `\w` is ASCII. */
const LETTER = '[\\p{L}\\p{Nd}]';
const AFTER_WORD = `(?<=_|${LETTER}\\p{Mn}*)`;
const BEFORE_WORD = `(?=_|${LETTER}|\\p{Mn}(?<=${LETTER}\\p{Mn}+))`;
const WORD_BOUNDARY = `${AFTER_WORD}(?!${BEFORE_WORD})|(?!${AFTER_WORD})${BEFORE_WORD}`;

function lineBreak(scanner: RegexScanner): string {
  return scanner.has('d') ? '\\n' : LINE_BREAK;
}

export function anyCharacter(scanner: RegexScanner): string {
  return scanner.has('s') ? '[^]' : `[^${lineBreak(scanner).replace(/[[\]]/g, '')}]`;
}

/** The end, or the place before a last line break. */
function textEnd(scanner: RegexScanner): string {
  return scanner.has('d') ? '(?=\\n?$)' : `(?=(?:\\r\\n|${LINE_BREAK})?$)${NOT_INSIDE_CRLF}`;
}

/** The source for `^`, `$` or an escape such as `\b`, given without its backslash. */
export function boundary(scanner: RegexScanner, symbol: string): string {
  const whole = scanner.has('d') ? '' : NOT_INSIDE_CRLF;
  switch (symbol) {
    case '^':
      // No line starts at the very end, not even in empty text.
      return scanner.has('m') ? `(?<=^|${lineBreak(scanner)})${whole}(?!$)` : '^';
    case '$':
      return scanner.has('m') ? `(?=${lineBreak(scanner)}|$)${whole}` : textEnd(scanner);
    case 'A':
      return '^';
    case 'z':
      return '$';
    case 'Z':
      return textEnd(scanner);
    case 'b':
      return scanner.match(/\{g\}/y) ? scanner.unsupported('\\b{g}') : `(?=${WORD_BOUNDARY})`;
    case 'B':
      return `(?!${WORD_BOUNDARY})`;
    default:
      return scanner.unsupported(`\\${symbol}`);
  }
}
