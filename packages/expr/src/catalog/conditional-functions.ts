import { castTo } from '../coercion/implicit-cast';
import { widerTypeWithoutStrings } from '../coercion/wider-type';
import type { Expr } from '../tree/expr';
import { BOOLEAN, DOUBLE, FLOAT, INT } from '../types/data-type';
import { comparisonType } from './operators/operands';
import { comparisonTyping } from './operators/operator-functions';
import { definer, type FunctionDefinition, type Typing, type TypingContext } from './typing/function-definition';
import { coerce, demand, signature, unify } from './typing/signature';

const define = definer('conditional');

const ZERO: Expr = { kind: 'literal', type: INT, value: 0 };

const unified: Typing = (args, context) => unify(args, context);

function choice(test: (first: Expr, context: TypingContext) => Expr): Typing {
  return ([first, ...branches], context) => {
    const { args, type } = unify(branches, context);
    return { args: [test(first, context), ...args], type };
  };
}

/** The result keeps the first argument's type. The kernel casts it to the second's to compare them. */
const nullif: Typing = ([value, other], context) => ({
  args: [value, castTo(other, comparisonType([value, other], context))],
  type: value.type,
});

const nullifzero: Typing = ([value], context) => {
  comparisonType([value, ZERO], context);
  return { args: [value], type: value.type };
};

const zeroifnull: Typing = ([value], context) => {
  const { args, type } = unify([value, ZERO], context);
  return { args: [args[0]], type };
};

const nanvl: Typing = (args, context) => {
  const staysFloat = args[0].type.kind === 'float' && ['float', 'void'].includes(args[1].type.kind);
  const type = staysFloat ? FLOAT : DOUBLE;
  return { args: args.map((argument) => coerce(argument, type, context)), type };
};

const extreme: Typing = (given, context) => {
  const typed = unify(given, context, widerTypeWithoutStrings);
  demand(typed.args[0], 'orderable', context);
  return typed;
};

const SPARK_4 = { since: '4.0' };

export const CONDITIONAL_FUNCTIONS: readonly FunctionDefinition[] = [
  define('coalesce(value, ...values)', unified, 'The first value that is not null.'),
  define('ifnull(value, fallback)', unified, 'The value, or the fallback if it is null.', { aliases: ['nvl'] }),
  define(
    'if(condition, ifTrue, otherwise)',
    choice((condition, context) => demand(condition, BOOLEAN, context)),
    'One of two values. A null condition counts as false.',
  ),
  define(
    'nvl2(value, ifPresent, ifNull)',
    choice((value) => value),
    'One of two values, by whether the first is null.',
  ),
  define('nullif(value, other)', nullif, 'The value, or null if it equals the other.'),
  define('nullifzero(value)', nullifzero, 'The value, or null if it is zero.', SPARK_4),
  define('zeroifnull(value)', zeroifnull, 'The value, or zero if it is null.', SPARK_4),
  define('nanvl(value, fallback)', nanvl, 'The value, or the fallback if it is NaN.'),
  define('equal_null(left, right)', comparisonTyping, 'Whether they are equal, or both null, as <=>.'),
  define('isnull(value)', signature(['any'], BOOLEAN), 'Whether the value is null.'),
  define('isnotnull(value)', signature(['any'], BOOLEAN), 'Whether the value is not null.'),
  define('isnan(value)', signature([[DOUBLE, FLOAT]], BOOLEAN), 'Whether the value is NaN. False for null.'),
  define('greatest(first, second, ...others)', extreme, 'The largest of the values that are not null.'),
  define('least(first, second, ...others)', extreme, 'The smallest of the values that are not null.'),
];
