import { STRING, typeName, unpivotedType, widerTypeWithoutStrings } from '@gemline/expr';
import type { z } from 'zod';
import { columnName, isBlank, list, newColumnName, openObject } from '../model';
import { namesOf } from '../plan';
import { checkDistinctNames, ONE_INPUT, resolveColumns, type GemKind } from './rules';

const config = openObject({
  columns: list(columnName).describe('The columns that become rows. The others are repeated on each.'),
  nameColumn: newColumnName.default('name'),
  valueColumn: newColumnName.default('value'),
});

export const unpivotGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Transform',
  summary: 'Turn columns into rows of name and value',
  keywords: 'melt transpose stack gather',
  describe: ({ columns }) => columns.join(', '),
  inputs: ONE_INPUT,

  lower({ columns, nameColumn, valueColumn }, lowering) {
    const [input] = lowering.inputs;
    if (columns.length === 0) return lowering.fail('required', 'Choose the columns that become rows.', ['columns']);
    if (isBlank(nameColumn)) return lowering.fail('required', 'Give this column a name.', ['nameColumn']);
    if (isBlank(valueColumn)) return lowering.fail('required', 'Give this column a name.', ['valueColumn']);
    const values = resolveColumns(lowering, columns, 'columns');
    if (!values) return undefined;
    // Of an integer and a float, Spark 4 makes a float here, and Spark 3.5 a double.
    const widen = lowering.semantics.sparkVersion === '3.5' ? widerTypeWithoutStrings : unpivotedType;
    const type = widen(values.map((field) => field.type));
    if (!type) {
      const types = [...new Set(values.map((field) => typeName(field.type)))].join(', ');
      return lowering.fail('type-mismatch', `These columns (${types}) share no type. Cast them to one first.`, [
        'columns',
      ]);
    }
    const ids = input.schema.filter((field) => !values.includes(field));
    const schema = [...ids, { name: nameColumn, type: STRING }, { name: valueColumn, type }];
    if (
      !checkDistinctNames(lowering, namesOf(schema), (index) => [index === ids.length ? 'nameColumn' : 'valueColumn'])
    )
      return undefined;
    return { kind: 'unpivot', input, ids: namesOf(ids), values: namesOf(values), nameColumn, valueColumn, schema };
  },
};
