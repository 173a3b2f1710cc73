import { expect, it } from 'vitest';
import { formatAge, formatBytes } from './format';

it('gives sizes in decimal units', () => {
  expect([0, 999, 1_000, 1_250_000, 3e9].map(formatBytes)).toEqual(['0 B', '999 B', '1 kB', '1.3 MB', '3 GB']);
  expect([999_949, 999_999].map(formatBytes)).toEqual(['999.9 kB', '1 MB']);
});

it('gives an age in its largest unit, and a time from a fast clock as now', () => {
  const then = '2024-03-15T12:00:00Z';
  const ages = [-5, 0.5, 59, 60, 60 * 49].map((minutes) => formatAge(then, Date.parse(then) + minutes * 60_000));
  expect(ages).toEqual(['just now', 'just now', '59 minutes ago', '1 hour ago', '2 days ago']);
});
