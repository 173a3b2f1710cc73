import type { Shape, SlotSpec } from './shape';

const TEXT = ['text'] as const;
const NUMBER = ['number'] as const;
const TIMES = ['date', 'timestamp'] as const;

const text = (label: string, initial?: string): SlotSpec => ({ label, takes: 'text', initial });
const number = (label: string, initial?: string): SlotSpec => ({ label, takes: 'number', initial });
const quoted = (...values: string[]): Record<string, string> =>
  Object.fromEntries(values.map((value) => [value.toLowerCase(), `'${value}'`]));

const PERIODS = quoted('MONTH', 'QUARTER', 'YEAR', 'WEEK');
const DATE_ORDERS = {
  '31/12/2024': "'d/M/yyyy'",
  '12/31/2024': "'M/d/yyyy'",
  '31.12.2024': "'d.M.yyyy'",
  '20241231': "'yyyyMMdd'",
  '31 Dec 2024': "'d MMM yyyy'",
};

/** Takes off a currency sign, spaces and the marks between thousands. Anything else fails the cast, and is not lost. */
function amountTemplate(group: string, toPoint: string): string {
  const digits = String.raw`regexp_replace(:x, '[\\p{Sc}\\s\\u00A0${group}]', '')`;
  const signed = String.raw`regexp_replace(${digits}, '^\\((.*)\\)$', '-$1')`;
  return `CAST(nullif(${toPoint.replace('#', () => signed)}, '') AS decimal(18,2))`;
}

export const AMOUNT: Shape = {
  label: 'Amount such as $1,234.50 or (42.75) to a number',
  families: TEXT,
  template: amountTemplate(',', '#'),
};

export const CONVERSIONS: readonly Shape[] = [
  { label: 'To text', template: 'CAST(:x AS string)' },
  { label: 'To a whole number', families: ['text', 'number', 'boolean'], template: 'CAST(:x AS bigint)' },
  { label: 'To a decimal with 2 places', families: ['text', 'number'], template: 'CAST(:x AS decimal(18,2))' },
  { label: 'To a decimal with 6 places', families: ['text', 'number'], template: 'CAST(:x AS decimal(24,6))' },
  { label: 'To a floating-point number', families: ['text', 'number'], template: 'CAST(:x AS double)' },
  { label: 'To a date', families: ['text', 'timestamp'], template: 'CAST(:x AS date)' },
  { label: 'To a timestamp', families: ['text', 'date'], template: 'CAST(:x AS timestamp)' },
  { label: 'To true or false', families: ['text', 'number'], template: 'CAST(:x AS boolean)' },
  AMOUNT,
  {
    label: 'Amount such as 1.234,50 € to a number',
    families: TEXT,
    template: amountTemplate('.', "replace(#, ',', '.')"),
  },
];

/** What people most often do to a value, in their own words. Any other function is shown by its name. */
export const OPERATIONS: readonly Shape[] = [
  { label: 'Trim spaces', families: TEXT, template: 'trim(:x)' },
  { label: 'Lower case', families: TEXT, template: 'lower(:x)' },
  { label: 'Upper case', families: TEXT, template: 'upper(:x)' },
  { label: 'Capitalise words', families: TEXT, template: 'initcap(:x)' },
  {
    label: 'Text before',
    families: TEXT,
    template: 'substring_index(:x, :mark, 1)',
    slots: { mark: text('the first') },
  },
  {
    label: 'Text after',
    families: TEXT,
    template: 'substring_index(:x, :mark, -1)',
    slots: { mark: text('the last') },
  },
  {
    label: 'Split and take a part',
    families: TEXT,
    template: 'split_part(:x, :mark, :part)',
    slots: { mark: text('split at'), part: number('part', '1') },
  },
  { label: 'First characters', families: TEXT, template: 'left(:x, :count)', slots: { count: number('how many') } },
  { label: 'Last characters', families: TEXT, template: 'right(:x, :count)', slots: { count: number('how many') } },
  {
    label: 'Replace text',
    families: TEXT,
    template: 'replace(:x, :old, :new)',
    slots: { old: text('find'), new: text('replace by', "''") },
  },
  { label: 'Append text', template: 'concat(:x, :list)', families: TEXT, slots: { list: text('append') } },
  {
    label: 'Join with others',
    template: 'concat_ws(:mark, :x, :list)',
    slots: { mark: text('between', "' '"), list: { label: 'with', takes: 'column' } },
  },
  {
    label: 'Pad on the left',
    families: TEXT,
    template: 'lpad(:x, :length, :pad)',
    slots: { length: number('to length'), pad: text('with', "'0'") },
  },
  { label: 'Length', families: TEXT, template: 'length(:x)' },
  { label: 'Add', families: NUMBER, template: ':x + :value', slots: { value: number('number') } },
  { label: 'Subtract', families: NUMBER, template: ':x - :value', slots: { value: number('number') } },
  { label: 'Multiply by', families: NUMBER, template: ':x * :value', slots: { value: number('number') } },
  { label: 'Divide by', families: NUMBER, template: ':x / :value', slots: { value: number('number') } },
  {
    label: 'Divide, with null for a zero',
    families: NUMBER,
    template: 'try_divide(:x, :value)',
    slots: { value: number('by') },
  },
  { label: 'Round', families: NUMBER, template: 'round(:x, :places)', slots: { places: number('places', '2') } },
  { label: 'Round down', families: NUMBER, template: 'floor(:x)' },
  { label: 'Round up', families: NUMBER, template: 'ceil(:x)' },
  { label: 'Without its sign', families: NUMBER, template: 'abs(:x)' },
  {
    label: 'Start of its period',
    families: TIMES,
    template: 'trunc(:x, :period)',
    slots: { period: { label: 'period', takes: 'text', choices: PERIODS } },
  },
  { label: 'Year', families: TIMES, template: 'year(:x)' },
  { label: 'Month, from 1 to 12', families: TIMES, template: 'month(:x)' },
  { label: 'Day of the month', families: TIMES, template: 'day(:x)' },
  { label: 'Name of the weekday', families: TIMES, template: "date_format(:x, 'EEEE')" },
  { label: 'Hour', families: ['timestamp'], template: 'hour(:x)' },
  { label: 'Add days', families: ['date'], template: 'date_add(:x, :days)', slots: { days: number('days') } },
  { label: 'Add months', families: ['date'], template: 'add_months(:x, :months)', slots: { months: number('months') } },
  {
    label: 'Days since',
    families: TIMES,
    template: 'datediff(:x, :start)',
    slots: { start: { label: 'day', takes: 'date' } },
  },
  {
    label: 'Write as text',
    families: TIMES,
    template: 'date_format(:x, :pattern)',
    slots: { pattern: text('pattern', "'yyyy-MM-dd'") },
  },
  {
    label: 'Read as a date',
    families: TEXT,
    template: 'to_date(:x, :pattern)',
    slots: { pattern: { label: 'written as', takes: 'text', choices: DATE_ORDERS } },
  },
  { label: 'If null, use', template: 'coalesce(:x, :list)', slots: { list: { label: 'instead', takes: 'same' } } },
  { label: 'Null if it is', template: 'nullif(:x, :value)' },
  ...CONVERSIONS,
];

/** What a grouping key can be made of a date or a timestamp. */
export const DATE_BUCKETS: readonly Shape[] = [
  { label: 'by day', name: 'day', families: ['timestamp'], template: 'to_date(:x)' },
  ...['week', 'month', 'quarter', 'year'].map((name) => ({
    label: `by ${name}`,
    name,
    families: TIMES,
    template: `trunc(:x, '${name.toUpperCase()}')`,
  })),
  { label: 'by hour', name: 'hour', families: ['timestamp'], template: "date_trunc('HOUR', :x)" },
];

export const AGGREGATES: readonly Shape[] = [
  { label: 'Sum', name: 'total_x', families: NUMBER, template: 'sum(:x)' },
  { label: 'Average', name: 'average_x', families: NUMBER, template: 'avg(:x)' },
  { label: 'Count rows', name: 'row_count', template: 'count(*)' },
  { label: 'Count values', name: 'x_count', template: 'count(:x)' },
  { label: 'Count distinct', name: 'distinct_x', template: 'count(DISTINCT :x)' },
  { label: 'Smallest', name: 'min_x', template: 'min(:x)' },
  { label: 'Largest', name: 'max_x', template: 'max(:x)' },
  { label: 'Median', name: 'median_x', families: NUMBER, template: 'median(:x)' },
  {
    label: 'Percentile',
    name: 'x_percentile',
    families: NUMBER,
    template: 'percentile(:x, :share)',
    slots: { share: number('from 0 to 1', '0.9') },
  },
  { label: 'Standard deviation', name: 'x_stddev', families: NUMBER, template: 'stddev(:x)' },
  { label: 'Most frequent', name: 'usual_x', template: 'mode(:x)' },
  {
    label: 'Value at the largest',
    name: 'last_x',
    template: 'max_by(:x, :by)',
    slots: { by: { label: 'largest of', takes: 'column' } },
  },
  {
    label: 'Value at the smallest',
    name: 'first_x',
    template: 'min_by(:x, :by)',
    slots: { by: { label: 'smallest of', takes: 'column' } },
  },
  { label: 'List of distinct values', name: 'x_list', template: 'sort_array(collect_set(:x))' },
];

const rows = { rows: number('rows away', '1') };

export const WINDOW_CALLS: readonly Shape[] = [
  { label: 'Row number', name: 'row_number', template: 'row_number()' },
  { label: 'Rank, with gaps after ties', name: 'rank', template: 'rank()' },
  { label: 'Rank, without gaps', name: 'dense_rank', template: 'dense_rank()' },
  { label: 'Rank from 0 to 1', name: 'percent_rank', template: 'percent_rank()' },
  { label: 'Bucket', name: 'bucket', template: 'ntile(:count)', slots: { count: number('buckets', '4') } },
  { label: 'Previous value', name: 'previous_x', template: 'lag(:x)' },
  { label: 'Next value', name: 'next_x', template: 'lead(:x)' },
  { label: 'Earlier value', name: 'earlier_x', template: 'lag(:x, :rows)', slots: rows },
  { label: 'Later value', name: 'later_x', template: 'lead(:x, :rows)', slots: rows },
  { label: 'Change from previous', name: 'x_change', families: NUMBER, template: ':x - lag(:x)' },
  { label: 'First value', name: 'first_x', template: 'first(:x)' },
  { label: 'Last value', name: 'last_x', template: 'last(:x)' },
  { label: 'Last known value', name: 'x_filled', template: 'last(:x) IGNORE NULLS' },
  { label: 'Share of the sum', name: 'x_share', families: NUMBER, template: 'try_divide(:x, sum(:x))' },
  ...AGGREGATES.filter(({ template }) => /^(?:sum|avg|count|min|max|stddev)\((?!DISTINCT)/.test(template)),
];
