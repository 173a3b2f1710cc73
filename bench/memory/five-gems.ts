/** A process of its own, so that its peak memory is that of one preview. It prints its peak before and after. */
import type { DataSet } from '../data';
import { previewAfresh, tableOf } from '../engines/gemline';

const data = JSON.parse(process.argv[2]) as DataSet;
const passedOn = (data.schema ?? []).map(({ name }) => ({ target: name, expression: name }));

const GEMS = [
  { type: 'Filter', config: { condition: 'quantity > 5' } },
  { type: 'Reformat', config: { columns: [...passedOn, { target: 'revenue', expression: 'quantity * price' }] } },
  {
    type: 'WindowFunction',
    config: {
      partitionBy: ['account'],
      orderBy: [{ expression: 'placed' }, { expression: 'id' }],
      windowUse: [
        { target: 'order_number', expression: 'row_number()' },
        { target: 'spent', expression: 'sum(amount)' },
      ],
    },
  },
  { type: 'OrderBy', config: { orderBy: [{ expression: 'revenue', direction: 'desc' }] } },
  {
    type: 'Aggregate',
    config: {
      groupBy: [{ target: 'city', expression: 'city' }],
      aggregates: [{ target: 'most', expression: 'max(spent)' }],
    },
  },
];

const before = process.resourceUsage().maxRSS;
const chain = GEMS.map((gem, index) => ({
  ...gem,
  id: `gem${index + 1}`,
  inputs: [index === 0 ? data.name : `gem${index}`],
}));
tableOf(await previewAfresh([data], chain), `gem${GEMS.length}`);
console.log(JSON.stringify([before, process.resourceUsage().maxRSS]));
