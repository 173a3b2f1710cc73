import { isDatetime, isNumeric, type Field, type Schema } from '@gemline/expr';
import type { ColumnQuestion, Recipe, RecipeAnswers } from '@gemline/gems';
import { likelyMeasure } from '../fields';

export function fitting(question: ColumnQuestion | undefined, schema: Schema): Field[] {
  return schema.filter(({ type }) => question?.accepts(type));
}

/** The top rows are those with the most of something. Every other recipe follows time. */
function likelyOrder({ id }: Recipe, fields: readonly Field[]): Field | undefined {
  const measure = id === 'top-n' ? likelyMeasure(fields.filter(({ type }) => isNumeric(type))) : undefined;
  return measure ?? fields.find(({ type }) => isDatetime(type)) ?? fields.at(0);
}

/** The user's answers where they fit this recipe and these columns, and likely ones elsewhere. */
export function completeAnswers(given: Partial<RecipeAnswers>, recipe: Recipe, schema: Schema): RecipeAnswers {
  const pick = (key: 'order' | 'value', likely: (fields: Field[]) => Field | undefined): string => {
    const fields = fitting(recipe[key], schema);
    return (fields.find(({ name }) => name === given[key]) ?? likely(fields))?.name ?? '';
  };
  return {
    groups: (given.groups ?? []).filter((chosen) => schema.some(({ name }) => name === chosen)),
    order: pick('order', (fields) => likelyOrder(recipe, fields)),
    value: pick('value', likelyMeasure),
    count: given.count ?? recipe.count?.initial ?? 1,
  };
}

/** What keeps the recipe from being built, if anything. */
export function missingAnswer(recipe: Recipe, { order, value, count }: RecipeAnswers): string | undefined {
  const unanswerable = (order === '' && recipe.order) || (value === '' && recipe.value);
  if (unanswerable) return `This input has no column that fits "${unanswerable.label}".`;
  return Number.isInteger(count) && count >= 1 ? undefined : 'The number must be whole, and at least 1.';
}
