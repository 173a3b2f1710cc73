/** Small enough for the grid to draw whole. Each customer's orders have different dates. */
export const ORDERS_CSV = `order_id,customer,order_date,amount
1,ada,2024-01-05,40
2,bo,2024-01-06,15
3,ada,2024-01-02,10
4,bo,2024-02-01,70
5,ada,2024-03-09,25
6,cy,2024-01-30,5
`;

export const NUMBERS = {
  id: 'numbers',
  type: 'Table',
  position: { x: 0, y: 0 },
  config: { columns: [{ name: 'n', type: 'int' }], rows: [[1], [2], [3], [4]] },
};

export const LARGE = {
  id: 'large',
  type: 'Filter',
  inputs: ['numbers'],
  position: { x: 272, y: 0 },
  config: { condition: 'n > 1' },
};

export const SORTED = {
  id: 'sorted',
  type: 'OrderBy',
  inputs: ['large'],
  position: { x: 544, y: 0 },
  config: { orderBy: [{ expression: 'n', direction: 'desc' }] },
};

/** Four rows, of which three pass the filter. */
export const CHAIN = { gems: [NUMBERS, LARGE, SORTED] };
