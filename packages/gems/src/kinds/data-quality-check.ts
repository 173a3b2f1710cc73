import { buildCall, STRING, type Expr, type Semantics } from '@gemline/expr/internal';
import { z } from 'zod';
import { columnName, counted, freeName, list, openObject, sqlField } from '../model';
import {
  columnOf,
  drop,
  extend,
  filter,
  isNotTrue,
  literalOf,
  namesOf,
  rowCountOver,
  withHelperColumn,
  type Plan,
} from '../plan';
import { allOf, checkComparable, ONE_INPUT, type GemKind, type Lowering } from './rules';

const checkConfig = z.discriminatedUnion('rule', [
  openObject({ rule: z.literal('notNull'), columns: list(columnName) }),
  openObject({ rule: z.literal('unique'), columns: list(columnName) }),
  openObject({ rule: z.literal('condition'), condition: sqlField }),
]);
export type QualityCheck = z.infer<typeof checkConfig>;

const config = openObject({ checks: list(checkConfig), onFailure: z.enum(['split', 'stop']).default('split') });

interface Rule {
  /** What is wrong with a row that fails. */
  readonly failure: string;
  readonly violation: Expr;
  readonly usesWindow?: boolean;
}

function resolveCheck(check: QualityCheck, index: number, lowering: Lowering): readonly Rule[] | undefined {
  const { semantics } = lowering;
  const { schema } = lowering.inputs[0];
  if (check.rule === 'condition') {
    const expr = lowering.condition(check.condition, ['checks', index, 'condition'], 'a DataQualityCheck', schema);
    return expr && [{ failure: `not true: ${check.condition.trim()}`, violation: isNotTrue(expr, semantics) }];
  }
  const path = ['checks', index, 'columns'];
  if (check.columns.length === 0) return lowering.fail('required', 'Choose the columns to check.', path);
  const fields = allOf(check.columns.map((name, position) => lowering.column(name, [...path, position], schema)));
  if (check.rule === 'notNull') {
    return fields?.map((field) => ({
      failure: `null: ${field.name}`,
      violation: buildCall('isnull', [columnOf(field)], semantics),
    }));
  }
  if (!fields?.every(({ name, type }) => checkComparable(lowering, type, name, path))) return undefined;
  const violation = buildCall('>', [rowCountOver(fields.map(columnOf)), literalOf(1)], semantics);
  return [{ failure: `not unique: ${namesOf(fields).join(', ')}`, violation, usesWindow: true }];
}

function stopOn(plan: Plan, { failure, violation, usesWindow }: Rule): Plan {
  const assert = (input: Plan, expr: Expr): Plan => ({
    kind: 'assert',
    input,
    violation: { expr },
    message: `A data quality check failed (${failure})`,
    schema: input.schema,
  });
  return usesWindow ? withHelperColumn(plan, 'is_duplicate', violation, assert) : assert(plan, violation);
}

/** The failed rows gain a column that lists what is wrong with each. */
function split(input: Plan, rules: readonly Rule[], semantics: Semantics): Plan[] {
  const field = { name: freeName('failed_checks', namesOf(input.schema)), type: STRING };
  const failures = rules.map(({ failure, violation }): Expr => ({
    kind: 'case',
    type: STRING,
    branches: [{ when: violation, then: literalOf(failure) }],
  }));
  const checked = extend(input, [
    { name: field.name, expr: buildCall('concat_ws', [literalOf('; '), ...failures], semantics) },
  ]);
  const rowsWhere = (operator: string): Plan =>
    filter(checked, { expr: buildCall(operator, [columnOf(field), literalOf('')], semantics) });
  return [drop(rowsWhere('='), [field.name]), rowsWhere('!=')];
}

export const dataQualityCheckGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Combine and split',
  summary: 'Set bad rows aside, or stop the job',
  keywords: 'validate assert test expect',
  describe: ({ checks }) => counted(checks.length, 'check'),
  inputs: ONE_INPUT,
  ports: ({ onFailure }) => (onFailure === 'split' ? ['passed', 'failed'] : undefined),

  lower({ checks, onFailure }, lowering) {
    if (checks.length === 0) return lowering.fail('required', 'Add a check.', ['checks']);
    const rules = allOf(checks.map((check, index) => resolveCheck(check, index, lowering)))?.flat();
    const input: Plan = lowering.inputs[0];
    return rules && (onFailure === 'stop' ? rules.reduce(stopOn, input) : split(input, rules, lowering.semantics));
  },
};
