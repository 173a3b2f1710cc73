import { expect, it } from 'vitest';
import { searchItems } from './SearchList';

const CHOICES = [
  { label: 'Filter', detail: 'Keep the rows that match' },
  { label: 'SampleRows' },
  { label: 'RowDistributor', detail: 'Split by conditions' },
  { label: 'Join' },
];

it.each([
  ['ROW', ['RowDistributor', 'SampleRows', 'Filter']],
  [' keep  filter ', ['Filter']],
  ['', ['Filter', 'SampleRows', 'RowDistributor', 'Join']],
  ['row join', []],
])('finds %j in labels before details', (query, labels) => {
  expect(searchItems(CHOICES, query).map(({ label }) => label)).toEqual(labels);
});
