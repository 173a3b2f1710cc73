import { DOUBLE, INT } from '../types/data-type';
import { definer, type FunctionDefinition, type Typing } from './typing/function-definition';
import { coerce, constantArgument, demand, positiveCount, signature, typeMismatch } from './typing/signature';

const defineRanking = definer('window', 'ranking');
const defineAnalytic = definer('window', 'analytic');

const ntileTyping: Typing = (args, context) => ({
  args: args.map((buckets) => positiveCount(demand(buckets, INT, context), 'number of buckets', context)),
  type: INT,
});

/** Spark makes the offset a frame before it coerces anything, so it must be an int as written. */
const offsetTyping: Typing = ([value, offset, fallback], context) => {
  if (offset && constantArgument(demand(offset, INT, context), 'offset', context).value === null) {
    throw typeMismatch(`The offset of ${context.name} must not be null.`, offset);
  }
  if (fallback && value.type.kind === 'void' && fallback.type.kind !== 'void') {
    throw typeMismatch(`${context.name} of an untyped null takes no default. Cast the null to a type.`, fallback);
  }
  return { args: [value, offset, fallback && coerce(fallback, value.type, context)].filter(Boolean), type: value.type };
};

const nthValueTyping: Typing = ([value, position], context) => ({
  args: [value, positiveCount(coerce(position, INT, context), 'position', context)],
  type: value.type,
});

const TAKES_IGNORE_NULLS = { nullTreatment: true };

export const WINDOW_FUNCTIONS: readonly FunctionDefinition[] = [
  defineRanking(
    'row_number()',
    signature([], INT),
    'Numbers the rows of the partition from 1. Tied rows get different numbers.',
  ),
  defineRanking(
    'rank()',
    signature([], INT),
    'The rank in the partition. Tied rows share one, and leave a gap after it.',
  ),
  defineRanking(
    'dense_rank()',
    signature([], INT),
    'The rank in the partition. Tied rows share one, and leave no gap.',
  ),
  defineRanking(
    'percent_rank()',
    signature([], DOUBLE),
    'The rank as a fraction, from 0 for the first row to 1 for the last.',
  ),
  defineRanking(
    'ntile(buckets?)',
    ntileTyping,
    'Deals the ordered rows into buckets of nearly equal size, numbered from 1.',
  ),
  defineAnalytic(
    'cume_dist()',
    signature([], DOUBLE),
    "The fraction of the partition's rows that come before this one or tie with it.",
  ),
  defineAnalytic(
    'lag(value, offset?, default?, ignoreNulls?)',
    offsetTyping,
    'The value from a number of rows before (1 by default), or the default if there is no such row.',
    TAKES_IGNORE_NULLS,
  ),
  defineAnalytic(
    'lead(value, offset?, default?, ignoreNulls?)',
    offsetTyping,
    'The value from a number of rows after (1 by default), or the default if there is no such row.',
    TAKES_IGNORE_NULLS,
  ),
  defineAnalytic(
    'nth_value(value, position, ignoreNulls?)',
    nthValueTyping,
    'The value from the row at a position in the frame, counted from 1.',
    TAKES_IGNORE_NULLS,
  ),
];
