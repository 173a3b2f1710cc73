import type { DataType, Schema } from '@gemline/expr';
import { gemFinder } from '../analysis/graph';
import { addGems, gemIds } from '../edit/gems';
import { positionsAfter } from '../edit/placement';
import type { Step } from '../kinds/advice/replacement-chain';
import { freeName, type Gem, type Pipeline } from '../model';

/** The answers to a recipe's questions. Columns are plain names. */
export interface RecipeAnswers {
  readonly groups: readonly string[];
  readonly order: string;
  readonly value: string;
  readonly count: number;
}

export interface ColumnQuestion {
  readonly label: string;
  accepts(type: DataType): boolean;
}

/** A common use of windows. It asks only the questions that it lists. */
export interface Recipe {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly groups: { readonly label: string };
  readonly order?: ColumnQuestion;
  readonly value?: ColumnQuestion;
  readonly count?: { readonly label: string; readonly initial: number };
  build(answers: RecipeAnswers, schema: Schema): Step[];
}

/** Adds a recipe's gems in a row below the output `from`, which has `schema`. */
export function applyRecipe(
  pipeline: Pipeline,
  recipe: Recipe,
  answers: RecipeAnswers,
  from: string,
  schema: Schema,
): { pipeline: Pipeline; ids: string[] } {
  const steps = recipe.build(answers, schema);
  const above = gemFinder(pipeline)(from);
  const positions = above ? positionsAfter(pipeline, above, steps.length) : [];
  const ids = steps.map(({ name }) => freeName(name, gemIds(pipeline)));
  const gems = steps.map(
    ({ type, config }, index) =>
      ({ id: ids[index], type, inputs: [ids[index - 1] ?? from], position: positions[index], config }) as Gem,
  );
  return { pipeline: addGems(pipeline, gems), ids };
}
