import { findField, STRING } from '@gemline/expr';
import type { z } from 'zod';
import type { Finding } from '../../diagnostics/diagnostic';
import { openObject, sqlText, text } from '../../model/config-parts';
import { columnOf, extend, namesOf } from '../../plan/build-plan';
import type { NamedExpr } from '../../plan/plan';
import { describeSelection, resolveSelection, selectionConfig } from '../rules/column-selection';
import { checkDistinctNames } from '../rules/common-rules';
import { ONE_INPUT, type GemKind } from '../rules/gem-kind';

/** What the expression calls the column that it is applied to, and that column's name. */
export const COLUMN_VALUE = 'column_value';
const COLUMN_NAME = 'column_name';

const config = openObject({
  columns: selectionConfig.prefault({ by: 'names' }),
  expression: sqlText.default(COLUMN_VALUE),
  prefix: text,
  suffix: text.describe('With a prefix or a suffix, the results are added and the columns stay as they are.'),
});

export const bulkColumnExpressionsGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Clean',
  summary: 'Change many columns in the same way',
  keywords: 'multi field formula cast retype convert type every each across',
  describe: ({ columns }) => `Change ${describeSelection(columns)}`,
  inputs: ONE_INPUT,

  lower({ columns, expression, prefix, suffix }, lowering) {
    const [input] = lowering.inputs;
    const path = ['expression'];
    const results: NamedExpr[] = [];
    for (const field of resolveSelection(lowering, columns) ?? []) {
      const subject = [
        { name: COLUMN_VALUE, value: columnOf(field) },
        { name: COLUMN_NAME, value: { kind: 'literal', type: STRING, value: field.name } as const },
      ];
      const parent = lowering.scope(input.schema, { kind: 'projection' });
      const scope = { ...parent, relations: [{ columns: subject, schema: input.schema }], parent };
      const named = (problem: Finding): Finding =>
        problem.code === 'type-mismatch' ? { ...problem, message: `For ${field.name}: ${problem.message}` } : problem;
      const expr = lowering.resolve(expression, path, scope, named);
      if (!expr) return undefined;
      results.push({ name: prefix + field.name + suffix, expr, path });
    }
    const added = prefix + suffix === '' ? [] : results.map(({ name }) => name);
    if (results.length === 0 || !checkDistinctNames(lowering, [...namesOf(input.schema), ...added], () => ['suffix']))
      return undefined;
    const plan = extend(input, results);
    for (const [index, name] of columns.names.entries()) {
      const result = added.length === 0 && findField(plan.schema, name);
      if (result) lowering.passName(['columns', 'names', index], result);
    }
    return plan;
  },
};
