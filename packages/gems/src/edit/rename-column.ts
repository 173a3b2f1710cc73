import { findField, type Span } from '@gemline/expr';
import type { Analysis } from '../analysis/analysis';
import { pathKey, replaceNames, valueAt, withConfigValue, type ConfigPath, type Pipeline } from '../model';
import { updateGem } from './connections';

/** A config field that reads a column. */
export interface ColumnReader {
  readonly gem: string;
  readonly path: ConfigPath;
  readonly text: string;
  /** Where the name stands in `text`. Empty when the field is the plain name. */
  readonly spans: readonly Span[];
}

/** The fields that read a gem's output column, however far below. `analysis` is from before the column is renamed. */
export function readersOfColumn(analysis: Analysis, id: string, name: string): ColumnReader[] {
  const fields = analysis.gems.get(id)?.outputs.map(({ plan }) => findField(plan.schema, name)) ?? [];
  return [...analysis.gems.values()].flatMap(({ gem, columnUses }) => {
    const readers = new Map<string, ColumnReader>();
    for (const { field, path, span, sameNamedResult } of columnUses) {
      if (!fields.includes(field)) continue;
      if (sameNamedResult) fields.push(sameNamedResult);
      const key = pathKey(path);
      const spans = (readers.get(key)?.spans ?? []).filter(({ start }) => start !== span?.start);
      readers.set(key, {
        gem: gem.id,
        path,
        text: valueAt(gem.config, path) as string,
        spans: span ? [...spans, span] : [],
      });
    }
    return [...readers.values()];
  });
}

/** Makes the readers use the new name. One that has been edited since it was found is left alone. */
export function renameColumnBelow(pipeline: Pipeline, readers: readonly ColumnReader[], name: string): Pipeline {
  return readers.reduce(
    (result, { gem: id, path, text, spans }) =>
      updateGem(result, id, (gem) => {
        if (valueAt(gem.config, path) !== text) return gem;
        return withConfigValue(gem, path, spans.length > 0 ? replaceNames(text, spans, name) : name);
      }),
    pipeline,
  );
}
