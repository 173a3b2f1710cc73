import type { Expr } from '@gemline/expr';
import { sameName, type JoinPlan, type JoinType } from '@gemline/gems';
import { conditionCode } from '../expressions/column-code';
import { namedCodes } from '../expressions/key-code';
import { columnPath } from '../expressions/expression-context';
import { call, list, method, type Code, type Dialect } from '../syntax';
import type { OperationContext } from './operation-context';

const JOIN_TYPES: Partial<Record<JoinType, string>> = { semi: 'left_semi', anti: 'left_anti' };

/** The names, if the condition only says that columns of one name and type are equal. */
function usingKeys(condition: Expr): string[] | undefined {
  if (condition.kind !== 'call') return undefined;
  const [left, right] = condition.args;
  if (condition.name === 'and') {
    const [before, after] = [usingKeys(left), usingKeys(right)];
    return before && after && [...before, ...after];
  }
  if (condition.name !== '=' || left.kind !== 'column' || right.kind !== 'column') return undefined;
  const isShared = left.side === 'left' && right.side === 'right' && left.name === right.name;
  return isShared && columnPath(left.name) === left.name ? [left.name] : undefined;
}

/** The columns of a join by names, in Spark's order, if they are the ones that the plan gives. */
function columnsUsing(keys: readonly string[], { type, left, right, schema }: JoinPlan): string[] | undefined {
  const fields = type === 'semi' || type === 'anti' ? left.schema : [...left.schema, ...right.schema];
  const names = [...keys, ...fields.map(({ name }) => name).filter((name) => !keys.includes(name))];
  const isDistinct = names.every((name, index) => names.findIndex((other) => sameName(other, name)) === index);
  return isDistinct && names.length === schema.length ? names : undefined;
}

function keysCode(keys: readonly string[], dialect: Dialect): Code {
  const names = keys.map((name) => dialect.string(name));
  return names.length === 1 && dialect.language === 'python' ? names[0] : list(names);
}

export function joinCode(plan: JoinPlan, context: OperationContext): Code {
  const { dialect } = context.job;
  const keys = plan.condition ? usingKeys(plan.condition.expr) : [];
  const joinedNames = keys && columnsUsing(keys, plan);
  const [left, right] = (['left', 'right'] as const).map((side) => {
    const input = context.frame(plan[side]);
    const frame = plan.broadcast === side ? call(dialect.sparkFunction('broadcast'), input) : input;
    return joinedNames ? frame : dialect.alias(frame, side);
  });
  const on = plan.condition && (joinedNames ? keysCode(keys, dialect) : conditionCode(plan.condition.expr, context));
  const joined = on
    ? method(left, 'join', right, on, dialect.string(JOIN_TYPES[plan.type] ?? plan.type))
    : method(left, 'crossJoin', right);
  if (!joinedNames) return method(joined, 'select', ...namedCodes(plan.columns, context));
  const isInOrder = plan.schema.every(({ name }, index) => name === joinedNames[index]);
  return isInOrder
    ? joined
    : method(joined, 'select', ...plan.schema.map(({ name }) => dialect.string(columnPath(name))));
}
