import { gem, pipelineOf, table } from '@gemline/gems/testing';

/** A job with a file, a parameter, a join, a window, a split and a Target, and names that the languages reserve. */
export const PROJECT_CASE = pipelineOf(
  [
    gem('orders', 'Source', [], { format: 'csv', path: 'orders.csv' }),
    table('rates', { category: 'string', 'rate.net': 'double' }, [
      ['Tea', 0.1],
      ['Coffee', 0.3],
    ]),
    gem('with', 'Join', ['orders', 'rates'], { keys: [{ left: 'category', right: 'category' }] }),
    gem('rank', 'WindowFunction', ['with'], {
      partitionBy: ['customer_id'],
      orderBy: [{ expression: 'order_id' }],
      windowUse: [
        { target: 'position', expression: 'rank()' },
        { target: 'net', expression: 'sum(amount * `rate.net`)' },
      ],
    }),
    gem('test', 'RowDistributor', ['rank'], {
      outputs: [{ name: 'early', condition: 'position <= :last' }],
      otherwise: 'late',
    }),
    gem('saved', 'Target', ['test.early'], { format: 'json', path: 'out/first_${last}', mode: 'overwrite' }),
  ],
  { name: 'Early orders', parameters: [{ name: 'last', type: 'int', default: 2 }] },
);
