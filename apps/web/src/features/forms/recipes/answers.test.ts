import { parseType, type Schema } from '@gemline/expr';
import { RECIPES, type RecipeAnswers } from '@gemline/gems';
import { expect, it } from 'vitest';
import { completeAnswers, missingAnswer } from './answers';

const [OVER_DAYS] = RECIPES.filter(({ id }) => id === 'moving-average-days');
const SCHEMA: Schema = Object.entries({ city: 'string', placed: 'date', amount: 'double', shop_id: 'int' }).map(
  ([name, type]) => ({ name, type: parseType(type) }),
);

const obstacle = (given: Partial<RecipeAnswers>, schema = SCHEMA): string | undefined =>
  missingAnswer(OVER_DAYS, completeAnswers(given, OVER_DAYS, schema));

it('replaces the answers that do not fit with likely ones', () => {
  expect(completeAnswers({ groups: ['city', 'gone'], order: 'city' }, OVER_DAYS, SCHEMA)).toEqual({
    groups: ['city'],
    order: 'placed',
    value: 'amount',
    count: 7,
  });
});

it('ranks the top rows by a measure, not by their date', () => {
  const [topRows] = RECIPES.filter(({ id }) => id === 'top-n');
  expect(completeAnswers({}, topRows, SCHEMA).order).toBe('amount');
});

it('names the question that no column can answer', () => {
  expect(obstacle({}, SCHEMA.slice(2))).toBe('This input has no column that fits "Date or time".');
  expect(obstacle({}, SCHEMA.slice(0, 2))).toBe('This input has no column that fits "Value".');
});

it('takes only a whole count from 1 up', () => {
  expect([-1, 0, 1, 1.5, 30].filter((count) => obstacle({ count }) === undefined)).toEqual([1, 30]);
});
