import type { FunctionDefinition } from './function-definition';

export const FUNCTIONS: readonly FunctionDefinition[] = [
  // LIST
];

const FUNCTIONS_BY_NAME = new Map(
  FUNCTIONS.flatMap((definition) => [definition.name, ...(definition.aliases ?? [])].map((name) => [name, definition])),
);

/** By its name or an alias, in any case. */
export function findFunction(name: string): FunctionDefinition | undefined {
  return FUNCTIONS_BY_NAME.get(name.toLowerCase());
}
