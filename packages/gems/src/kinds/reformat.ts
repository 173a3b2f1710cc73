import { findField } from '@gemline/expr';
import type { z } from 'zod';
import { list, openObject, targetConfig } from '../model/config-parts';
import { counted, isBlank } from '../model/names';
import { project } from '../plan/build-plan';
import { checkDistinctNames, resolveTargets } from './rules/common-rules';
import { ONE_INPUT, type GemKind } from './rules/gem-kind';

const config = openObject({ columns: list(targetConfig) });

export const reformatGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Transform',
  summary: 'Choose and compute the output columns',
  describe: ({ columns }) => (columns.length > 0 ? counted(columns.length, 'column') : 'All columns'),
  inputs: ONE_INPUT,

  lower({ columns: rows }, lowering) {
    const [input] = lowering.inputs;
    if (rows.length === 0) return input;
    const columns = resolveTargets(lowering, rows, 'columns', lowering.scope(input.schema, { kind: 'projection' }));
    if (!columns) return undefined;
    const names = columns.map(({ name }) => name);
    if (!checkDistinctNames(lowering, names, (index) => ['columns', index, 'target'])) return undefined;
    return project(
      input,
      columns.map((column, index) => (isBlank(rows[index].target) && findField(input.schema, column.name)) || column),
    );
  },
};
