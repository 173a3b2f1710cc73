import type { Field } from '@gemline/expr';
import { snakeCase } from '@gemline/gems';

const isIdColumn = ({ name }: Field): boolean => /(^|_)(id|uuid|key)$/.test(snakeCase(name));

/** Of the columns that could be summed or compared, the one most likely meant: the last that is no id. */
export function likelyMeasure(candidates: readonly Field[]): Field | undefined {
  return candidates.findLast((field) => !isIdColumn(field)) ?? candidates.at(-1);
}
