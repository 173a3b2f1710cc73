export const SALES = {
  id: 'sales',
  type: 'Table',
  config: {
    columns: [
      { name: 'city', type: 'string' },
      { name: 'day', type: 'int' },
      { name: 'amount', type: 'int' },
    ],
    rows: [
      ['Oslo', 3, 30],
      ['Rome', 1, 5],
      ['Oslo', 1, 10],
      ['Oslo', 2, 20],
      ['Oslo', 3, 40],
      ['Rome', 2, null],
    ],
  },
};

/** A WindowFunction named `by_city`, over `sales` in order of day. */
export function byCity(columns: Readonly<Record<string, string>>): object {
  const windowUse = Object.entries(columns).map(([target, expression]) => ({ target, expression }));
  const config = { partitionBy: ['city'], orderBy: [{ expression: 'day', direction: 'asc' }], windowUse };
  return { id: 'by_city', type: 'WindowFunction', inputs: ['sales'], config };
}
