import { findField } from '@gemline/expr';
import type { z } from 'zod';
import { counted, isBlank, list, openObject, targetConfig } from '../model';
import { project } from '../plan';
import { checkDistinctNames, ONE_INPUT, resolveTargets, type GemKind } from './rules';

const config = openObject({ columns: list(targetConfig) });

export const reformatGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Transform',
  summary: 'Choose and compute the output columns',
  keywords: 'select columns formula calculate computed if case',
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
