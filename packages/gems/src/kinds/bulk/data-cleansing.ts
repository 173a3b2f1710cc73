import { findField, quoteName, quoteString, typeSql, type Field } from '@gemline/expr';
import { z } from 'zod';
import { openObject, text } from '../../model/config-parts';
import { familyOf } from '../../model/families';
import { snakeCase } from '../../model/names';
import { extend, filter } from '../../plan/build-plan';
import type { Plan } from '../../plan/plan';
import { describeSelection, resolveSelection, selectionConfig } from '../rules/column-selection';
import { derive } from '../rules/derived';
import { ONE_INPUT, type GemKind } from '../rules/gem-kind';
import { renameAll } from './bulk-column-rename';

const config = openObject({
  columns: selectionConfig.prefault({}),
  trim: z.boolean().default(true).describe('Removes spaces, tabs and line breaks around text.'),
  collapseSpaces: z.boolean().default(false),
  removePunctuation: z.boolean().default(false),
  letterCase: z.enum(['keep', 'lower', 'upper', 'title']).default('keep'),
  emptyText: z.enum(['keep', 'null', 'fill']).default('keep').describe('What becomes of text that is empty or null.'),
  fillText: text,
  zeroForNull: z.boolean().default(false).describe('Fills the gaps in columns of numbers.'),
  dropEmptyRows: z.boolean().default(false).describe('Drops rows in which all of the columns are null.'),
  snakeCaseNames: z.boolean().default(false),
});
type CleansingConfig = z.infer<typeof config>;

/** Spark's `trim` removes only the plain space, and spreadsheets also leave no-break spaces. */
const BLANKS = String.raw`[\s\u00A0]`;
const CASE_FUNCTIONS = { lower: 'lower', upper: 'upper', title: 'initcap' } as const;

function cleanedText(column: string, settings: CleansingConfig): string {
  let sql = column;
  const replace = (pattern: string, by: string): string =>
    `regexp_replace(${sql}, ${quoteString(pattern)}, ${quoteString(by)})`;
  if (settings.removePunctuation) sql = replace(String.raw`\p{P}`, '');
  if (settings.collapseSpaces) sql = replace(`${BLANKS}+`, ' ');
  if (settings.trim) sql = `btrim(${sql}, ${quoteString(' \t\r\n\u00A0')})`;
  if (settings.letterCase !== 'keep') sql = `${CASE_FUNCTIONS[settings.letterCase]}(${sql})`;
  return settings.emptyText === 'keep' ? sql : `nullif(${sql}, '')`;
}

/** The SQL for a column's gaps, which are filled only after empty rows have been dropped. */
function filled({ name, type }: Field, { emptyText, fillText, zeroForNull }: CleansingConfig): string | undefined {
  const family = familyOf(type);
  if (family === 'text' && emptyText === 'fill') return `coalesce(${quoteName(name)}, ${quoteString(fillText)})`;
  const zero =
    type.kind === 'int' || type.kind === 'bigint' || type.kind === 'double' ? '0' : `CAST(0 AS ${typeSql(type)})`;
  return family === 'number' && zeroForNull ? `coalesce(${quoteName(name)}, ${zero})` : undefined;
}

export const dataCleansingGem: GemKind<CleansingConfig> = {
  config,
  category: 'Clean',
  summary: 'Trim text, change its case and fill gaps',
  keywords: 'clean tidy whitespace lower upper null blank empty missing zero snake_case',
  describe: ({ columns }) => `Clean ${describeSelection(columns)}`,
  inputs: ONE_INPUT,

  lower(settings, lowering) {
    const fields = resolveSelection(lowering, settings.columns);
    if (!fields) return undefined;
    const replaced = (input: Plan, sqlOf: (field: Field) => string | undefined): Plan => {
      const changes = fields.flatMap((field) => {
        const sql = sqlOf(field);
        return sql && sql !== quoteName(field.name) ? { name: field.name, expr: derive(lowering, sql, input) } : [];
      });
      return changes.length > 0 ? extend(input, changes) : input;
    };

    let plan = replaced(lowering.inputs[0], ({ name, type }) =>
      type.kind === 'string' ? cleanedText(quoteName(name), settings) : undefined,
    );
    if (settings.dropEmptyRows) {
      const hasValue = fields.map(({ name }) => `${quoteName(name)} IS NOT NULL`).join(' OR ');
      plan = filter(plan, { expr: derive(lowering, hasValue, plan) });
    }
    plan = replaced(plan, (field) => filled(field, settings));
    const nameOf = ({ name }: Field): string => (findField(fields, name) && snakeCase(name)) || name;
    return settings.snakeCaseNames ? renameAll(lowering, plan, nameOf, ['snakeCaseNames']) : plan;
  },
};
