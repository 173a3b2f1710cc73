import { INT, isIntegral, isOrderable, type Field } from '@gemline/expr';
import { columnNamed, takeColumn, type Column, type Table } from '../columns';
import { groupRows, type Groups } from '../keys';
import type { Ties } from '../nondeterminism/sensitive-ties';

const ID_NAME = /(^|[\W_])(id|uuid|key|no|number)$/i;
const CAMEL_CASE_ID = /[a-z]I[Dd]$/;

function preference({ name, type }: Field): number {
  return (ID_NAME.test(name) || CAMEL_CASE_ID.test(name) ? 2 : 0) + (isIntegral(type) ? 1 : 0);
}

function groupColumn(values: Int32Array): Column {
  return { storage: 'int32', type: INT, length: values.length, values };
}

/** The rows of the runs, and beside each the number of its run. */
export function rowsOfRuns({ order, runs }: Ties): { rows: Int32Array; runNumbers: Int32Array } {
  const rows = new Int32Array(runs.reduce((total, { start, end }) => total + end - start, 0));
  const runNumbers = new Int32Array(rows.length);
  let next = 0;
  runs.forEach(({ start, end }, runNumber) => {
    for (let position = start; position < end; position++, next++) {
      rows[next] = order[position];
      runNumbers[next] = runNumber;
    }
  });
  return { rows, runNumbers };
}

/** One column that tells all tied rows apart, an id first. Failing that, those that together do as much as can be done. */
export function findTieBreakers(ties: Ties, table: Table): string[] {
  const { rows, runNumbers } = rowsOfRuns(ties);
  const names = table.schema
    .filter(({ type }, index) => isOrderable(type) && table.columns[index].storage !== 'unavailable')
    .toSorted((left, right) => preference(right) - preference(left))
    .map(({ name }) => name);
  const split = (ids: Int32Array, name: string): Groups =>
    groupRows([groupColumn(ids), takeColumn(columnNamed(table, name), rows)], rows.length);
  const sufficient = names.find((name) => split(runNumbers, name).count === rows.length);
  if (sufficient !== undefined) return [sufficient];

  let groups: Groups = { ids: runNumbers, count: ties.runs.length };
  return names.filter((name) => {
    const before = groups.count;
    if (before < rows.length) groups = split(groups.ids, name);
    return groups.count > before;
  });
}
