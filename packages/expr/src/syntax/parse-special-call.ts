import type { Span } from '../diagnostics/errors';
import { STRING } from '../types/data-type';
import { callAst, literalAst, type Ast } from './ast';
import { parseBoolean, parseValue } from './parse-operators';
import { parseDataType } from './parse-type';
import { syntaxError, type TokenStream } from './token-stream';

/** Reads the arguments of a call that has words between them, and gives the plain call that means the same. */
type SpecialForm = (tokens: TokenStream, name: string) => { name: string; args: Ast[] } | undefined;

/** How often a word or symbol stands directly between the call's brackets. IS DISTINCT FROM has a FROM of its own. */
function countInCall(tokens: TokenStream, keyword: string): number {
  let count = 0;
  for (let ahead = 0, depth = 0; depth >= 0 && tokens.peek(ahead).kind !== 'end'; ahead++) {
    const found = tokens.keyword(ahead);
    if (found === '(') depth++;
    else if (found === ')') depth--;
    else if (found === 'distinct' && tokens.keyword(ahead + 1) === 'from') ahead++;
    else if (found === keyword && depth === 0) count++;
  }
  return count;
}

function parseBareWord(tokens: TokenStream, what: string): Ast {
  const first = tokens.peek();
  return literalAst(STRING, tokens.expectName(what), tokens.spanFrom(first));
}

/** A value, then one more after each of the words that is there. */
function wordsBetween(required: string, ...optional: string[]): SpecialForm {
  return (tokens, name) => {
    if (countInCall(tokens, required) === 0 || countInCall(tokens, ',') > 0) return undefined;
    const args = [parseValue(tokens)];
    tokens.expect(required);
    args.push(parseValue(tokens));
    for (const word of optional) if (tokens.accept(word)) args.push(parseValue(tokens));
    return { name, args };
  };
}

/** A comma may stand for either word. */
const substring: SpecialForm = (tokens, name) => {
  if (countInCall(tokens, 'from') + countInCall(tokens, 'for') === 0) return undefined;
  const args = [parseValue(tokens)];
  tokens.expectOneOf(['from', ',']);
  args.push(parseValue(tokens));
  if (tokens.acceptOneOf(['for', ','])) args.push(parseValue(tokens));
  return { name, args };
};

const extract: SpecialForm = (tokens, name) => {
  if (tokens.keyword(1) !== 'from') return undefined;
  const field = parseBareWord(tokens, 'a field such as YEAR');
  tokens.expect('from');
  return { name, args: [field, parseValue(tokens)] };
};

const trim: SpecialForm = (tokens) => {
  if (countInCall(tokens, 'from') === 0) return undefined;
  const side = tokens.acceptOneOf(['both', 'leading', 'trailing']) ?? 'both';
  const characters = tokens.at('from') ? [] : [parseValue(tokens)];
  tokens.expect('from');
  const text = parseValue(tokens);
  if (side === 'both') return { name: characters.length > 0 ? 'btrim' : 'trim', args: [text, ...characters] };
  return { name: side === 'leading' ? 'ltrim' : 'rtrim', args: [...characters, text] };
};

/** With three arguments the first is a unit. With two, `date_add` and `datediff` are other functions. */
function withUnit(name: string): SpecialForm {
  return (tokens) => {
    if (countInCall(tokens, ',') !== 2) return undefined;
    if (tokens.peek().kind === 'string') throw syntaxError('Write the unit without quotes, as in DAY.', tokens.peek());
    const unit = parseBareWord(tokens, 'a unit such as DAY');
    tokens.expect(',');
    return { name, args: [unit, ...tokens.list(() => parseValue(tokens))] };
  };
}

const SPECIAL_FORMS = new Map<string, SpecialForm>([
  ['extract', extract],
  ['trim', trim],
  ['substr', substring],
  ['substring', substring],
  ['position', wordsBetween('in')],
  ['overlay', wordsBetween('placing', 'from', 'for')],
  ...['timestampadd', 'dateadd', 'date_add'].map((name) => [name, withUnit('timestampadd')] as const),
  ...['timestampdiff', 'datediff', 'date_diff', 'timediff'].map((name) => [name, withUnit('timestampdiff')] as const),
]);

function parseCast(tokens: TokenStream, mode: 'cast' | 'try', first: Span): Ast {
  const operand = parseBoolean(tokens);
  tokens.expect('as');
  const type = parseDataType(tokens);
  tokens.expect(')');
  return { kind: 'cast', mode, operand, type, span: tokens.spanFrom(first) };
}

/** Starts after the opening bracket. Undefined, with nothing taken, for an ordinary call. */
export function parseSpecialCall(tokens: TokenStream, name: string, first: Span): Ast | undefined {
  if (name === 'cast' || name === 'try_cast') return parseCast(tokens, name === 'cast' ? 'cast' : 'try', first);
  const call = tokens.nested(() => SPECIAL_FORMS.get(name)?.(tokens, name));
  if (!call) return undefined;
  tokens.expect(')');
  return callAst(call.name, call.args, tokens.spanFrom(first));
}
