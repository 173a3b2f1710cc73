import type { Expr } from '@gemline/expr';
import { sameName, type JoinPlan, type JoinType } from '@gemline/gems';
import { conditionCode, namedCode } from '../expressions/column-code';
import { columnPath } from '../expressions/expression-context';
import { namedCodes } from '../expressions/key-code';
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

/** A side with more columns than this is not listed. */
const COLUMNS_LISTED = 12;

/** Whether the outputs start with all columns of a side, unchanged and in order. */
function startsWithSide(outputs: JoinPlan['columns'], side: 'left' | 'right', plan: JoinPlan): boolean {
  return plan[side].schema.every(({ name }, index) => {
    const output = outputs.at(index);
    return (
      output?.name === name && output.expr.kind === 'column' && output.expr.side === side && output.expr.name === name
    );
  });
}

function selectCode(joined: Code, plan: JoinPlan, context: OperationContext): Code {
  const { dialect } = context.job;
  if (plan.columns.length <= COLUMNS_LISTED || !startsWithSide(plan.columns, 'left', plan))
    return method(joined, 'select', ...namedCodes(plan.columns, context));
  const rest = plan.columns.slice(plan.left.schema.length);
  const givesRight = plan.type !== 'semi' && plan.type !== 'anti';
  const isWhole = givesRight
    ? rest.length === plan.right.schema.length && startsWithSide(rest, 'right', plan)
    : rest.length === 0;
  if (isWhole) return joined;
  // Scala takes either names or columns, and no mix of them.
  const others = rest.map(({ name, expr }) => namedCode(name, expr, context));
  return method(joined, 'select', call(dialect.sparkFunction('col'), dialect.string('left.*')), ...others);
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
  if (!joinedNames) return selectCode(joined, plan, context);
  const isInOrder = plan.schema.every(({ name }, index) => name === joinedNames[index]);
  return isInOrder
    ? joined
    : method(joined, 'select', ...plan.schema.map(({ name }) => dialect.string(columnPath(name))));
}
