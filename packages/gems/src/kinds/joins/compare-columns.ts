import {
  findField,
  isNumeric,
  isOrderable,
  quoteName,
  quoteString,
  sameName,
  sameType,
  type Field,
} from '@gemline/expr';
import type { z } from 'zod';
import { columnName, list, openObject } from '../../model/config-parts';
import { familyOf } from '../../model/families';
import { freeName } from '../../model/names';
import { columnOf, extend, fieldOf, literalOf, namesOf, project, rowCountOver } from '../../plan/build-plan';
import { allOf, checkComparable } from '../rules/common-rules';
import { derive, explode, requireUnique } from '../rules/derived';
import type { GemKind, Lowering } from '../rules/gem-kind';
import { derivedJoin } from './join-keys';

const config = openObject({
  keys: list(columnName).describe('The columns, in both inputs, that say which rows are the same.'),
  columns: list(columnName).describe('The columns to compare. Without any, all that both inputs have.'),
});

const REPORTED = ['difference', 'column', 'left_value', 'right_value'];

type Pair = readonly [left: Field, right: Field];

function resolvePairs(lowering: Lowering, names: readonly string[], list: string): readonly Pair[] | undefined {
  return allOf(
    names.map((name, index) => {
      const [left, right] = lowering.inputs.map(({ schema }) => lowering.column(name, [list, index], schema));
      return left && right && ([left, right] as const);
    }),
  );
}

const asText = (sql: string): string => `CAST(${sql} AS string)`;

/** Values of different kinds, such as text and numbers, are compared as they are spelled, since a cast could fail. */
function sameSql([left, right]: Pair): string {
  const sides = [`left.${quoteName(left.name)}`, `right.${quoteName(right.name)}`];
  const isAlike = sameType(left.type, right.type) || (isNumeric(left.type) && isNumeric(right.type));
  return (isAlike && isOrderable(left.type) ? sides : sides.map(asText)).join(' <=> ');
}

function reportSql(parts: readonly string[]): string {
  return `named_struct(${REPORTED.map((name, index) => `'${name}', ${parts[index] ?? asText('NULL')}`).join(', ')})`;
}

/** For each pair of rows, an array with a report for each difference and a null for each column that agrees. */
function reportsSql(compared: readonly Pair[], marker: string): string {
  const changes = compared.map((pair) => {
    const values = [asText(`left.${quoteName(pair[0].name)}`), asText(`right.${quoteName(pair[1].name)}`)];
    return `CASE WHEN NOT (${sameSql(pair)}) THEN ${reportSql(["'changed'", quoteString(pair[0].name), ...values])} END`;
  });
  return `CASE WHEN right.${marker} IS NULL THEN array(${reportSql(["'only left'"])})
    WHEN left.${marker} IS NULL THEN array(${reportSql(["'only right'"])}) ELSE array(${changes.join(', ')}) END`;
}

export const compareColumnsGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Combine and split',
  summary: 'List the differences between two tables',
  keywords: 'diff reconcile changes audit',
  describe: ({ keys }) => (keys.length > 0 ? `By ${keys.join(', ')}` : ''),
  inputs: { min: 2, max: 2, labels: ['left', 'right'] },
  ports: () => ['differences', 'summary'],

  lower(settings, lowering) {
    const [left, right] = lowering.inputs;
    if (settings.keys.length === 0)
      return lowering.fail('required', 'Choose the columns that identify a row.', ['keys']);
    const keys = resolvePairs(lowering, settings.keys, 'keys');
    const shared = left.schema.flatMap((field): Pair[] => {
      const other = findField(right.schema, field.name);
      return other && !settings.keys.some((key) => sameName(key, field.name)) ? [[field, other]] : [];
    });
    const compared = settings.columns.length > 0 ? resolvePairs(lowering, settings.columns, 'columns') : shared;
    if (!compared || !keys?.flat().every(({ name, type }) => checkComparable(lowering, type, name, ['keys'])))
      return undefined;

    const taken = namesOf([...left.schema, ...right.schema]);
    const [marker, reports, report] = ['is_present', 'reports', 'report'].map((name) => freeName(name, taken));
    const [leftRows, rightRows] = lowering.inputs.map((input, side) => {
      const message = `The ${side === 0 ? 'left' : 'right'} input repeats a key, so its rows cannot be paired`;
      const unique = requireUnique(
        lowering,
        input,
        keys.map((pair) => pair[side]),
        message,
      );
      return extend(unique, [{ name: marker, expr: literalOf(true) }]);
    });
    const keyColumns = keys.map(([{ name, type }, other]) => {
      const sides = [`left.${quoteName(name)}`, `right.${quoteName(other.name)}`];
      const isAlike = familyOf(type) === familyOf(other.type);
      return [name, `coalesce(${(isAlike ? sides : sides.map(asText)).join(', ')})`] as const;
    });
    const joined = derivedJoin(lowering, 'full', [leftRows, rightRows], keys.map(sameSql).join(' AND '), [
      ...keyColumns,
      [reports, reportsSql(compared, marker)],
    ]);

    const exploded = explode(joined, { expr: derive(lowering, `array_compact(${reports})`, joined) }, report);
    const keyFields = joined.schema.slice(0, keys.length);
    const parts = REPORTED.map((part) => ({
      name: freeName(part, namesOf(keyFields)),
      expr: derive(lowering, `${report}.${quoteName(part)}`, exploded),
    }));
    const differences = project(exploded, [...keyFields, ...parts]);
    const groupBy = parts
      .slice(0, 2)
      .map(fieldOf)
      .map((field) => ({ name: field.name, expr: columnOf(field) }));
    const rows = { name: 'rows', expr: rowCountOver([]).call };
    const schema = [...groupBy, rows].map(fieldOf);
    return [differences, { kind: 'aggregate', input: differences, groupBy, aggregates: [rows], schema }];
  },
};
