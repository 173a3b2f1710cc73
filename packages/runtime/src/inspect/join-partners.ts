import { isIntegral, quoteName, type Field } from '@gemline/expr';
import { snakeCase } from '@gemline/gems';
import { familyOf, type KeyConfig } from '@gemline/gems/internal';
import { ResultCache } from '../cache/result-cache';
import type { Table } from '../columns/column';
import { formatCells } from '../columns/read-column';
import { rowsWithoutPartner } from '../operations/join/partners';
import type { Preview } from '../session/preview';
import { pauser } from '../workers/calls';

/** The rows of each input of a Join that found no partner. */
export interface Partners {
  readonly left: { readonly rowCount: number; readonly unmatched: readonly number[] };
  readonly right: Partners['left'];
}

/** Undefined for a gem that is no previewed Join. */
export async function findPartners(preview: Preview, id: string, signal?: AbortSignal): Promise<Partners | undefined> {
  const plan = preview.analysis.gems.get(id)?.outputs.at(0)?.plan;
  if (plan?.kind !== 'join' || !plan.condition) return undefined;
  const [left, right] = [preview.steps.get(plan.left), preview.steps.get(plan.right)];
  if (!left || !right || !preview.steps.has(plan)) return undefined;
  const step = {
    environment: preview.environment,
    cache: new ResultCache(),
    pause: pauser(signal),
    reportUnsupported: () => undefined,
  };
  const alone = await rowsWithoutPartner(plan, { left, right }, step);
  return {
    left: { rowCount: left.rowCount, unmatched: [...alone.left] },
    right: { rowCount: right.rowCount, unmatched: [...alone.right] },
  };
}

export interface SuggestedKey extends KeyConfig {
  /** The share of the left input's distinct values that the right input has. */
  readonly overlap: number;
}

const ROWS_READ = 5_000;
const COLUMNS_READ = 60;
const KEYS_SUGGESTED = 5;

interface Candidate {
  readonly field: Field;
  readonly values: ReadonlySet<string | null>;
  /** 1 where no value repeats. */
  readonly uniqueness: number;
}

function candidatesIn({ schema, columns, rowCount }: Table, other: Table, timeZone: string): Candidate[] {
  const isNamedAlike = ({ name }: Field): boolean => other.schema.some((field) => nameLikeness(name, field.name) > 0);
  const length = Math.min(rowCount, ROWS_READ);
  return schema
    .filter(
      ({ type }, index) =>
        columns[index].storage !== 'unavailable' && (isIntegral(type) || ['string', 'date'].includes(type.kind)),
    )
    .toSorted((a, b) => Number(isNamedAlike(b)) - Number(isNamedAlike(a)))
    .slice(0, COLUMNS_READ)
    .map((field) => {
      const format = formatCells(columns[schema.indexOf(field)], timeZone);
      const values = new Set(Array.from({ length }, (_, row) => format(row)));
      values.delete(null);
      return { field, values, uniqueness: values.size / (length || 1) };
    });
}

/** `customer_id` is most like `CustomerId`, and somewhat like `id`. */
function nameLikeness(left: string, right: string): number {
  const [shorter, longer] = [snakeCase(left), snakeCase(right)].sort((a, b) => a.length - b.length);
  return shorter === longer ? 1 : longer.endsWith(`_${shorter}`) ? 0.5 : 0;
}

/** The likeliest keys first: columns whose values meet, whose names are alike, and of which one side has each value once. */
export function suggestKeys(left: Table, right: Table, timeZone: string): SuggestedKey[] {
  const rights = candidatesIn(right, left, timeZone);
  const pairs = candidatesIn(left, right, timeZone).flatMap((own) =>
    rights.flatMap((other) => {
      if (familyOf(own.field.type) !== familyOf(other.field.type)) return [];
      const overlap = [...own.values].filter((value) => other.values.has(value)).length / (own.values.size || 1);
      const likeness = nameLikeness(own.field.name, other.field.name);
      // Small whole numbers meet by chance.
      const isPlausible =
        likeness === 1 || (overlap > 0 && likeness > 0) || (overlap >= 0.5 && !isIntegral(own.field.type));
      const score = 2 * overlap + likeness + Math.max(own.uniqueness, other.uniqueness);
      return isPlausible ? { left: quoteName(own.field.name), right: quoteName(other.field.name), overlap, score } : [];
    }),
  );
  return pairs.toSorted((a, b) => b.score - a.score).slice(0, KEYS_SUGGESTED);
}
