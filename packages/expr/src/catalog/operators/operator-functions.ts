import { castTo } from '../../coercion/implicit-cast';
import { widerType } from '../../coercion/wider-type';
import { BIGINT, BOOLEAN, CALENDAR_INTERVAL, INT, isIntegral } from '../../types/data-type';
import { sameShape } from '../../types/schema';
import { definer, type FunctionDefinition, type Typing } from '../typing/function-definition';
import { demand, signature, typeOfFirst, unify } from '../typing/signature';
import { arithmeticTyping } from './arithmetic-typing';
import { comparedOperands, comparisonType, wrongOperands } from './operands';

const define = definer('operator');

export const comparisonTyping: Typing = (args, context) => ({ args: comparedOperands(args, context), type: BOOLEAN });

const logical: Typing = (args, context) => {
  const kind = widerType(args.map(({ type }) => type))?.kind;
  if (kind !== 'boolean' && kind !== 'void') throw wrongOperands(args, context, ' It joins two conditions.');
  return { args: args.map((operand) => castTo(operand, BOOLEAN)), type: BOOLEAN };
};

const bitwise: Typing = (args, context) => {
  const wider = widerType(args.map(({ type }) => type));
  const type = wider?.kind === 'void' ? INT : wider;
  if (!type || !isIntegral(type)) throw wrongOperands(args, context, ' It works on the bits of whole numbers.');
  return { args: args.map((operand) => castTo(operand, type)), type };
};

/** The value is compared with each limit on its own terms. The kernel casts it to that limit's type. */
const between: Typing = ([value, ...limits], context) => ({
  args: [value, ...limits.map((limit) => castTo(limit, comparisonType([value, limit], context)))],
  type: BOOLEAN,
});

const isIn: Typing = (given, context) => {
  const isAlike = given.every(({ type }) => sameShape(type, given[0].type));
  const { args } = isAlike ? { args: given } : unify(given, context);
  demand(args[0], 'orderable', context);
  return { args, type: BOOLEAN };
};

const shift = signature([[INT, BIGINT], INT], typeOfFirst);
const signed = signature([['numeric', 'yearMonthInterval', 'dayTimeInterval', CALENDAR_INTERVAL]], typeOfFirst);

export const OPERATOR_FUNCTIONS: readonly FunctionDefinition[] = [
  define('+(left, right)', arithmeticTyping('+'), 'Adds numbers or intervals, or moves a date or timestamp forward.'),
  define('-(left, right)', arithmeticTyping('-'), 'Subtracts. Two dates or timestamps give an interval.'),
  define('*(left, right)', arithmeticTyping('*'), 'Multiplies numbers, or an interval by a number.'),
  define('/(left, right)', arithmeticTyping('/'), 'Divides. Integers give a double, and a zero divisor is an error.'),
  define('%(left, right)', arithmeticTyping('%'), 'The remainder, with the sign of the left side.'),
  define('div(left, right)', arithmeticTyping('div'), 'Divides and drops the fraction, giving a bigint.'),
  definer('math')('negative(value)', signed, 'The value with its sign changed, as -value.'),
  definer('math')('positive(value)', signed, 'The value itself, as +value.'),
  define('&(left, right)', bitwise, 'The bits that are set in both.'),
  define('|(left, right)', bitwise, 'The bits that are set in either.'),
  define('^(left, right)', bitwise, 'The bits that are set in only one. For a power, use pow.'),
  define('~(value)', signature(['integral'], typeOfFirst), 'Every bit inverted.'),
  define('<<(value, bits)', shift, 'Shifts the bits left.', { aliases: ['shiftleft'] }),
  define('>>(value, bits)', shift, 'Shifts the bits right, keeping the sign.', { aliases: ['shiftright'] }),
  define('>>>(value, bits)', shift, 'Shifts the bits right, filling with zeros.', { aliases: ['shiftrightunsigned'] }),
  define('=(left, right)', comparisonTyping, 'Whether they are equal. Null if either is null.'),
  define('!=(left, right)', comparisonTyping, 'Whether they differ. Null if either is null.'),
  define('<(left, right)', comparisonTyping, 'Whether the left is less.'),
  define('<=(left, right)', comparisonTyping, 'Whether the left is less or equal.'),
  define('>(left, right)', comparisonTyping, 'Whether the left is greater.'),
  define('>=(left, right)', comparisonTyping, 'Whether the left is greater or equal.'),
  define('<=>(left, right)', comparisonTyping, 'Whether they are equal, or both null. Never null.'),
  define('and(left, right)', logical, 'True if both are true, false if either is false, and otherwise null.'),
  define('or(left, right)', logical, 'True if either is true, false if both are false, and otherwise null.'),
  define('not(condition)', signature([BOOLEAN], BOOLEAN), 'The opposite. Null stays null.'),
  define('between(value, low, high)', between, 'Whether the value is from low to high, both included.'),
  define('in(value, item, ...items)', isIn, 'Whether the value is in the list. Null if it is not and an item is null.'),
];
