import { AGGREGATE_FUNCTIONS } from './aggregate-functions';
import { COLLECTION_FUNCTIONS } from './collection/collection-functions';
import { CONDITIONAL_FUNCTIONS } from './conditional-functions';
import { DATETIME_FUNCTIONS } from './datetime/datetime-functions';
import { MATH_FUNCTIONS } from './math-functions';
import { OPERATOR_FUNCTIONS } from './operators/operator-functions';
import { STRING_FUNCTIONS } from './string-functions';
import type { FunctionDefinition } from './typing/function-definition';
import { WINDOW_FUNCTIONS } from './window-functions';

export const FUNCTIONS: readonly FunctionDefinition[] = [
  ...WINDOW_FUNCTIONS,
  ...AGGREGATE_FUNCTIONS,
  ...STRING_FUNCTIONS,
  ...DATETIME_FUNCTIONS,
  ...COLLECTION_FUNCTIONS,
  ...OPERATOR_FUNCTIONS,
  ...CONDITIONAL_FUNCTIONS,
  ...MATH_FUNCTIONS,
];

const FUNCTIONS_BY_NAME = new Map(
  FUNCTIONS.flatMap((definition) => [definition.name, ...(definition.aliases ?? [])].map((name) => [name, definition])),
);

/** By its name or an alias, in any case. */
export function findFunction(name: string): FunctionDefinition | undefined {
  return FUNCTIONS_BY_NAME.get(name.toLowerCase());
}

/** The name under which the catalog and the kernels know a call, which may use an alias. */
export function mainName({ name }: { readonly name: string }): string {
  return findFunction(name)?.name ?? name;
}
