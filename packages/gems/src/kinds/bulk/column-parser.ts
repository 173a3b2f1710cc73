import { findField, quoteName, quoteString, typeSql } from '@gemline/expr';
import { z } from 'zod';
import { columnField, list, newColumnField, openObject, text } from '../../model/config-parts';
import type { ConfigPath } from '../../model/config-path';
import { counted } from '../../model/names';
import { drop, extend, namesOf } from '../../plan/build-plan';
import { checkDistinctNames, resolveSchema } from '../rules/common-rules';
import { derive } from '../rules/derived';
import { ONE_INPUT, type GemKind } from '../rules/gem-kind';

const partConfig = openObject({
  name: newColumnField,
  type: z.string().default('string'),
  path: text.describe("For JSON: where the value is, such as buyer.city or items[0]. By default, the part's name."),
});

const config = openObject({
  column: columnField,
  method: z.enum(['delimiter', 'pattern', 'json']).default('delimiter'),
  delimiter: z.string().default(','),
  pattern: text.describe('A regular expression with a group in brackets for each part.'),
  parts: list(partConfig),
  dropColumn: z.boolean().default(false),
});
type ParserConfig = z.infer<typeof config>;

/** A part that is not there is null. With a delimiter the last part takes all that is left, so that nothing is lost. */
function partSql(column: string, { method, delimiter, pattern, parts }: ParserConfig, index: number): string {
  if (method === 'pattern') return `nullif(regexp_extract(${column}, ${quoteString(pattern)}, ${index + 1}), '')`;
  if (method === 'delimiter') {
    const literally = delimiter.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return `get(split(${column}, ${quoteString(literally)}, ${parts.length}), ${index})`;
  }
  const path = parts[index].path.trim() || parts[index].name;
  const fromRoot = path.startsWith('$') ? path : `$${path.startsWith('[') ? '' : '.'}${path}`;
  return `get_json_object(${column}, ${quoteString(fromRoot)})`;
}

export const columnParserGem: GemKind<ParserConfig> = {
  config,
  category: 'Clean',
  summary: 'Split a column into several',
  keywords: 'text to columns delimiter separator regex regular expression extract parse json',
  describe: ({ column, parts }) => (column === '' ? '' : `${column} into ${counted(parts.length, 'part')}`),
  initial: { parts: [1, 2].map((number) => ({ name: `part_${number}`, type: 'string', path: '' })) },
  inputs: ONE_INPUT,

  lower(settings, lowering) {
    const { method, parts, dropColumn } = settings;
    const [input] = lowering.inputs;
    const field = lowering.column(settings.column, ['column'], input.schema);
    const schema = resolveSchema(lowering, parts, 'parts');
    if (method !== 'json' && settings[method] === '') return lowering.fail('required', `Give the ${method}.`, [method]);
    if (!field || !schema) return undefined;

    const kept = input.schema.filter((other) => !dropColumn || other !== field);
    const pathOfName = (index: number): ConfigPath => ['parts', index - kept.length, 'name'];
    if (!checkDistinctNames(lowering, namesOf([...kept, ...schema]), pathOfName)) return undefined;
    const column = field.type.kind === 'string' ? quoteName(field.name) : `CAST(${quoteName(field.name)} AS string)`;
    const columns = schema.map(({ name, type }, index) => {
      const sql = partSql(column, settings, index);
      const typed = type.kind === 'string' ? sql : `CAST(nullif(trim(${sql}), '') AS ${typeSql(type)})`;
      const path = ['parts', index];
      return { name, expr: derive(lowering, typed, input, path), path };
    });
    const plan = extend(input, columns);
    return dropColumn && !findField(schema, field.name) ? drop(plan, [field.name]) : plan;
  },
};
