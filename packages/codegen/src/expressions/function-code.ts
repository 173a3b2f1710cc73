import type { Expr, LambdaExpr } from '@gemline/expr';
import { Namer, identifierFor, namesInScope } from '../names/namer';
import { apiName, signaturesOf, type Slot } from '../names/spellings';
import { call, type Code } from '../syntax';
import { asWritten, columnCode, columnOrNameCode, constantCode, valueCode } from './column-code';
import type { ExpressionContext } from './expression-context';

function fitsSlot(expr: Expr, slot: Slot, context: ExpressionContext): boolean {
  const { kind, type } = asWritten(expr);
  if (slot === 'column' || slot === 'unnamed' || slot === 'value') return kind !== 'lambda';
  if (slot === 'lambda') return kind === 'lambda';
  return constantCode(expr, context) !== undefined && (slot === 'constant' || slot === type.kind);
}

/** Undefined when a part of the body has to be SQL and reads a variable. */
function lambdaCode({ parameters, body }: LambdaExpr, context: ExpressionContext): Code | undefined {
  const variables = new Map(context.lambda?.variables);
  const namer = new Namer(namesInScope(context.job.dialect, variables.values()));
  const names = parameters.map(({ name }) => {
    const local = namer.take(identifierFor(name, 'item'));
    variables.set(name, local);
    return local;
  });
  let needsSql = false;
  const code = columnCode(body, { ...context, lambda: { variables, onVariableInSql: () => (needsSql = true) } });
  return needsSql ? undefined : { kind: 'lambda', parameters: names, body: code };
}

function argumentCode(expr: Expr, slot: Slot, context: ExpressionContext): Code | undefined {
  if (expr.kind === 'lambda') return lambdaCode(expr, context);
  if (slot === 'unnamed') return columnCode(expr, context);
  return slot === 'column' ? columnOrNameCode(expr, context) : valueCode(expr, context);
}

/** A call of `sql.functions`, if it has a signature for these arguments. `extra` arguments follow them. */
export function functionCode(
  name: string,
  args: readonly Expr[],
  context: ExpressionContext,
  ...extra: Code[]
): Code | undefined {
  const { dialect } = context.job;
  const slots = signaturesOf(name, args.length).find((signature) =>
    signature.every((slot, index) => fitsSlot(args[index], slot, context)),
  );
  const codes = slots?.map((slot, index) => argumentCode(args[index], slot, context));
  if (!codes?.every((code) => code !== undefined)) return undefined;
  return call(dialect.sparkFunction(apiName(name, dialect.language)), ...codes, ...extra);
}
