import { typeMismatch } from '../catalog/typing/signature';
import { callAst, literalAst, type Ast, type CallAst } from '../syntax/ast';
import { parseType } from '../syntax/parse-type';
import { DATE, INT, STRING } from '../types/data-type';
import type { Semantics } from '../types/semantics';

type Rewrite = (call: CallAst) => Ast | undefined;

const CAST_FUNCTIONS = 'boolean tinyint smallint int bigint float double decimal string binary date timestamp'.split(
  ' ',
);

const castFunction: Rewrite = ({ name, args, span }) => {
  if (args.length !== 1) throw typeMismatch(`${name} takes one argument, the value to cast.`);
  return { kind: 'cast', mode: 'cast', operand: args[0], type: parseType(name), span };
};

function renamed(name: string): Rewrite {
  return (call) => ({ ...call, name });
}

const REWRITES = new Map<string, Rewrite>([
  ...CAST_FUNCTIONS.map((name) => [name, castFunction] as const),
  // Spark 3.5 lacks these operators, and Spark 4 misreads them after a word such as `array`.
  ['<<', renamed('shiftleft')],
  ['>>', renamed('shiftright')],
  ['>>>', renamed('shiftrightunsigned')],
]);

function withConstant(name: string, constant: number | string): Rewrite {
  return ({ args, span }) => {
    const literal = literalAst(typeof constant === 'number' ? INT : STRING, constant, span);
    return args.length === 1 ? callAst(name, [args[0], literal], span) : undefined;
  };
}

const tryMod: Rewrite = ({ args, span }) =>
  args.length === 2 ? callAst('%', [args[0], callAst('nullifzero', [args[1]], span)], span) : undefined;

const tryToDate: Rewrite = ({ args, span }) =>
  args.length === 1
    ? { kind: 'cast', mode: 'try', operand: args[0], type: DATE, span }
    : { kind: 'cast', mode: 'cast', operand: callAst('try_to_timestamp', args, span), type: DATE, span };

/** What Spark 3.5 lacks and can say in another way. */
const REWRITES_FOR_3_5 = new Map<string, Rewrite>([
  ['nullifzero', withConstant('nullif', 0)],
  ['zeroifnull', withConstant('coalesce', 0)],
  ['dayname', withConstant('date_format', 'EEE')],
  ['monthname', withConstant('date_format', 'MMM')],
  ['try_mod', tryMod],
  ['try_to_date', tryToDate],
]);

/** The expression that a call stands for, if it is not a function in its own right. */
export function rewriteCall(call: CallAst, { sparkVersion }: Semantics): Ast | undefined {
  const rewrite = REWRITES.get(call.name) ?? (sparkVersion === '3.5' ? REWRITES_FOR_3_5.get(call.name) : undefined);
  return rewrite?.(call);
}
