import { parseType } from '@gemline/expr';
import { expect, it } from 'vitest';
import { windowUseTemplates, withTemplate } from './row-templates';

it('sums the last number that is no id, even one whose name ends in those letters', () => {
  const schema = ['quantity', 'amount_paid', 'customerId'].map((name) => ({ name, type: parseType('int') }));
  const templates = windowUseTemplates({ partitionBy: [], orderBy: [], windowUse: [] }, schema);
  expect(templates.find(({ name }) => name === 'sum')?.use).toEqual({
    target: 'sum_amount_paid',
    expression: 'sum(amount_paid)',
  });
});

it('fills a row that has only a name, before it adds one', () => {
  const use = { target: 'rank', expression: 'rank()' };
  const filled = withTemplate([{ target: 'place', expression: '' }], use);
  expect(filled).toEqual([{ target: 'place', expression: 'rank()' }]);
  expect(withTemplate(filled, use)).toEqual([...filled, use]);
});
