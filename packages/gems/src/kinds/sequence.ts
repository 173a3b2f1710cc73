import { INT } from '@gemline/expr';
import type { z } from 'zod';
import { newColumnName, openObject, sqlField, sqlText } from '../model/config-parts';
import { freeName, isBlank } from '../model/names';
import { columnOf, namesOf, project } from '../plan/build-plan';
import type { Plan } from '../plan/plan';
import { allOf, rowScope } from './rules/common-rules';
import { explode } from './rules/derived';
import type { GemKind } from './rules/gem-kind';

const config = openObject({
  column: newColumnName.default('n'),
  start: sqlText.default('1'),
  stop: sqlText.default('10').describe('It is included, if a step lands on it.'),
  step: sqlField.describe('A whole number or an interval. Without one, 1 or a day towards the stop.'),
});

/** Spark explodes an array only beside a row. */
const ONE_ROW: Plan = { kind: 'values', schema: [{ name: 'seed', type: INT }], rows: [[0]] };

export const sequenceGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Input and output',
  summary: 'A row for each number or date in a range',
  keywords: 'range generate series calendar dates spine',
  describe: ({ start, stop }) => `${start} to ${stop}`.replaceAll(/DATE '([^']*)'/gi, '$1'),
  inputs: { min: 0, max: 0 },

  lower(settings, lowering) {
    const { column, step } = settings;
    const scope = rowScope(lowering, 'a Sequence', []);
    const keys = isBlank(step) ? (['start', 'stop'] as const) : (['start', 'stop', 'step'] as const);
    const bounds = allOf(keys.map((key) => lowering.resolve(settings[key], [key], scope)));
    if (isBlank(column)) return lowering.fail('required', 'Give the column a name.', ['column']);

    const path = keys.slice(-1);
    const expr = bounds && lowering.call('sequence', bounds, path);
    if (expr?.type.kind !== 'array')
      return expr && lowering.fail('type-mismatch', 'Cast this to a whole number or a date.', path);
    const rows = explode(ONE_ROW, { expr, path }, freeName(column, namesOf(ONE_ROW.schema)));
    return project(rows, [{ name: column, expr: columnOf(rows.schema[1]) }]);
  },
};
