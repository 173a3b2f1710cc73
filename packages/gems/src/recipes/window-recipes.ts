import { findField, isDatetime, isNumeric, isOrderable, quoteName, type Schema } from '@gemline/expr';
import type { Step } from '../kinds/advice/replacement-chain';
import { RUNNING_BY_ROW } from '../kinds/window/spec/frames';
import type { WindowConfig } from '../kinds/window/spec/window-config';
import { freeName, type OrderKey } from '../model';
import { namesOf } from '../plan';
import type { ColumnQuestion, Recipe, RecipeAnswers } from './recipe';

const GROUPS = { label: 'For each' };
const ORDER: ColumnQuestion = { label: 'In order of', accepts: isOrderable };
const TIME: ColumnQuestion = { label: 'Date or time', accepts: isDatetime };
const NUMBER: ColumnQuestion = { label: 'Value', accepts: isNumeric };

/** A row without a value for the order has no place in it, so it comes last. */
function ascending(expression: string): OrderKey[] {
  return [{ expression, direction: 'asc', nulls: 'last' }];
}

function windowStep(name: string, { groups, order }: RecipeAnswers, config: Partial<WindowConfig>): Step {
  const keys = { partitionBy: groups.map(quoteName), orderBy: ascending(quoteName(order)) };
  return { type: 'WindowFunction', name, config: { ...keys, windowUse: [], ...config } };
}

function newColumn(base: string, schema: Schema): string {
  return freeName(base, namesOf(schema));
}

/** One column, `<value>_<suffix>`, from the value's name. */
function computed(
  suffix: string,
  { value }: RecipeAnswers,
  schema: Schema,
  sql: (value: string) => string,
): Pick<WindowConfig, 'windowUse'> {
  return { windowUse: [{ target: newColumn(`${value}_${suffix}`, schema), expression: sql(quoteName(value)) }] };
}

function highestFirst(name: string, answers: RecipeAnswers, target: string): Step {
  const orderBy: OrderKey[] = [{ expression: quoteName(answers.order), direction: 'desc' }];
  return windowStep(name, answers, { orderBy, windowUse: [{ target, expression: 'row_number()' }] });
}

export const RECIPES: readonly Recipe[] = [
  {
    id: 'running-total',
    title: 'Running total',
    summary: 'Adds up a value row by row.',
    groups: GROUPS,
    order: ORDER,
    value: NUMBER,
    build: (answers, schema) => [
      windowStep('running_total', answers, {
        frame: RUNNING_BY_ROW,
        ...computed('running_total', answers, schema, (value) => `sum(${value})`),
      }),
    ],
  },
  {
    id: 'moving-average-rows',
    title: 'Moving average over rows',
    summary: 'Averages the current row and those just before it.',
    groups: GROUPS,
    order: ORDER,
    value: NUMBER,
    count: { label: 'Rows, the current one included', initial: 3 },
    build: (answers, schema) => [
      windowStep('moving_average', answers, {
        frame: { type: 'rows', start: { preceding: answers.count - 1 }, end: 'currentRow' },
        ...computed(`avg_${answers.count}_rows`, answers, schema, (value) => `avg(${value})`),
      }),
    ],
  },
  {
    id: 'moving-average-days',
    title: 'Moving average over days',
    summary: 'Averages the last calendar days, however many rows they hold.',
    groups: GROUPS,
    order: TIME,
    value: NUMBER,
    count: { label: 'Days, the current one included', initial: 7 },
    build: (answers, schema) => {
      const time = quoteName(answers.order);
      return [
        windowStep('moving_average', answers, {
          orderBy: ascending(findField(schema, answers.order)?.type.kind === 'date' ? time : `to_date(${time})`),
          frame: { type: 'range', start: { preceding: answers.count - 1 }, end: 'currentRow' },
          ...computed(`avg_${answers.count}_days`, answers, schema, (value) => `avg(${value})`),
        }),
      ];
    },
  },
  {
    id: 'share-of-total',
    title: 'Share of total',
    summary: "Divides each value by its group's total.",
    groups: GROUPS,
    value: NUMBER,
    build: (answers, schema) => [
      windowStep('share_of_total', answers, {
        orderBy: [],
        ...computed('share', answers, schema, (value) => `try_divide(${value}, sum(${value}))`),
      }),
    ],
  },
  {
    id: 'change-from-previous',
    title: 'Change from previous row',
    summary: "Subtracts the previous row's value from each row's.",
    groups: GROUPS,
    order: ORDER,
    value: NUMBER,
    build: (answers, schema) => [
      windowStep(
        'change_from_previous',
        answers,
        computed('change', answers, schema, (value) => `${value} - lag(${value})`),
      ),
    ],
  },
  {
    id: 'top-n',
    title: 'Top N per group',
    summary: 'Keeps the rows with the highest values in each group.',
    groups: GROUPS,
    order: { label: 'Highest of', accepts: isOrderable },
    count: { label: 'Rows to keep', initial: 3 },
    build: (answers, schema) => {
      const place = newColumn('place', schema);
      return [
        highestFirst('rank_rows', answers, place),
        { type: 'Filter', name: 'keep_top', config: { condition: `${place} <= ${answers.count}` } },
      ];
    },
  },
  {
    id: 'latest-per-key',
    title: 'Latest per key',
    summary: 'Keeps the most recent row of each key.',
    groups: { label: 'Key' },
    order: { label: 'Latest by', accepts: isOrderable },
    build: (answers, schema) => {
      const recency = newColumn('recency', schema);
      return [
        highestFirst('number_by_recency', answers, recency),
        { type: 'Filter', name: 'keep_latest', config: { condition: `${recency} = 1` } },
        { type: 'SchemaTransform', name: 'drop_recency', config: { steps: [{ action: 'drop', column: recency }] } },
      ];
    },
  },
  {
    id: 'fill-forward',
    title: 'Fill forward',
    summary: 'Replaces each null with the last value before it.',
    groups: GROUPS,
    order: ORDER,
    value: { label: 'Column to fill', accepts: () => true },
    build: (answers, schema) => [
      windowStep('fill_forward', answers, {
        frame: RUNNING_BY_ROW,
        ...computed('filled', answers, schema, (value) => `last(${value}, true)`),
      }),
    ],
  },
  {
    id: 'sessions',
    title: 'Sessions by time gap',
    summary: 'Numbers bursts of activity: a long pause starts the next.',
    groups: GROUPS,
    order: TIME,
    count: { label: 'Longest pause within a session, in minutes', initial: 30 },
    build: (answers, schema) => {
      const time = quoteName(answers.order);
      const starts = newColumn('starts_session', schema);
      return [
        windowStep('sessions', answers, {
          windowUse: [
            {
              target: starts,
              expression: `CASE WHEN ${time} <= lag(${time}) + INTERVAL ${answers.count} MINUTES THEN 0 ELSE 1 END`,
            },
            // RANGE, so that rows at the same instant share a session.
            {
              target: newColumn('session_number', schema),
              expression: `sum(${starts})`,
              frame: { ...RUNNING_BY_ROW, type: 'range' },
            },
          ],
        }),
      ];
    },
  },
];
