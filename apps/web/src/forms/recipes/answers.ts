import { isDatetime, type Field, type Schema } from '@gemline/expr';
import type { ColumnQuestion, Recipe, RecipeAnswers } from '@gemline/gems';

export function fitting(question: ColumnQuestion | undefined, schema: Schema): Field[] {
  return schema.filter(({ type }) => question?.accepts(type));
}

/** The user's answers where they fit this recipe and these columns, and likely ones elsewhere. */
export function completeAnswers(given: Partial<RecipeAnswers>, recipe: Recipe, schema: Schema): RecipeAnswers {
  const pick = (
    question: ColumnQuestion | undefined,
    chosen: string | undefined,
    isLikely: (field: Field) => boolean,
  ): string => {
    const fields = fitting(question, schema);
    return (fields.find(({ name }) => name === chosen) ?? fields.find(isLikely) ?? fields.at(0))?.name ?? '';
  };
  return {
    groups: (given.groups ?? []).filter((chosen) => schema.some(({ name }) => name === chosen)),
    order: pick(recipe.order, given.order, ({ type }) => isDatetime(type)),
    value: pick(recipe.value, given.value, ({ name }) => !/id$/i.test(name)),
    count: given.count ?? recipe.count?.initial ?? 1,
  };
}

/** What keeps the recipe from being built, if anything. */
export function missingAnswer(recipe: Recipe, { order, value, count }: RecipeAnswers): string | undefined {
  const unanswerable = (order === '' && recipe.order) || (value === '' && recipe.value);
  if (unanswerable) return `This input has no column that fits "${unanswerable.label}".`;
  return Number.isInteger(count) && count >= 1 ? undefined : 'The number must be whole, and at least 1.';
}
