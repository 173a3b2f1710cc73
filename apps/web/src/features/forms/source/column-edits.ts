import { sameName, type SourceColumn } from '@gemline/gems';

type Columns = readonly SourceColumn[] | undefined;

/** A new file's columns, with what the user had changed in the last file's columns of the same names. */
export function withColumnEdits(
  fresh: Columns,
  edited: Columns = [],
  unedited: Columns = [],
): SourceColumn[] | undefined {
  return fresh?.map((column) => {
    const position =
      unedited.length === edited.length ? unedited.findIndex(({ name }) => sameName(name, column.name)) : -1;
    if (position < 0) return edited.find(({ name }) => sameName(name, column.name)) ?? column;
    const [before, after] = [unedited[position], edited[position]];
    const keys = Object.keys({ ...before, ...after }) as (keyof SourceColumn)[];
    const changed = keys.filter((key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]));
    return { ...column, ...Object.fromEntries(changed.map((key) => [key, after[key]])) };
  });
}
