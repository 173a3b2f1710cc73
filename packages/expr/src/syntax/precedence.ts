/** Operators between two values, from the loosest to the tightest. All group from the left. */
export const VALUE_OPERATORS: readonly (readonly string[])[] = [
  ['=', '!=', '<', '<=', '>', '>=', '<=>'],
  ['|'],
  ['^'],
  ['&'],
  ['<<', '>>', '>>>'],
  ['+', '-', '||'],
  ['*', '/', '%', 'div'],
];

/** -1 for anything else. */
export function valueOperatorLevel(operator: string): number {
  return VALUE_OPERATORS.findIndex((operators) => operators.includes(operator));
}
