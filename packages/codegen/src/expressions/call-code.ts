import type { CallExpr, Expr } from '@gemline/expr';
import { call, method, type BinaryOperator, type Code } from '../syntax';
import { asWritten, caseCode, columnCode, constantCode, namedCode, valueCode } from './column-code';
import type { ExpressionContext } from './expression-context';
import { functionCode } from './function-code';

const OPERATORS: readonly BinaryOperator[] = ['+', '-', '*', '/', '%', '=', '!=', '<', '<=', '>', '>=', 'and', 'or'];

/** Methods of Column that take Columns or bare constants. */
const METHODS = new Map([
  ['&', 'bitwiseAND'],
  ['|', 'bitwiseOR'],
  ['^', 'bitwiseXOR'],
  ['<=>', 'eqNullSafe'],
  ['between', 'between'],
  ['in', 'isin'],
]);

/** Methods of Column for text and a constant pattern, as Scala spells them. Python's are in lower case. */
const TEXT_METHODS = ['contains', 'endsWith', 'ilike', 'like', 'rlike', 'startsWith'];

/** The API refuses the others, where SQL gives null. */
const SHA2_BITS: readonly unknown[] = [0, 224, 256, 384, 512];

function binaryCode(operator: BinaryOperator, [left, right]: readonly Expr[], context: ExpressionContext): Code {
  // Linters object to `== True`, and Scala's `&&` is clearer with a Column on both sides.
  const rightCode = asWritten(right).type.kind === 'boolean' ? columnCode : valueCode;
  return { kind: 'binary', operator, left: columnCode(left, context), right: rightCode(right, context) };
}

function textMethodCode({ name, args }: CallExpr, context: ExpressionContext): Code | undefined {
  const spelling = TEXT_METHODS.find((candidate) => candidate.toLowerCase() === name);
  if (!spelling || args.length !== 2 || args.some((arg) => asWritten(arg).type.kind !== 'string')) return undefined;
  const pattern = constantCode(args[1], context);
  return (
    pattern &&
    method(columnCode(args[0], context), context.job.dialect.language === 'python' ? name : spelling, pattern)
  );
}

/** Both `struct` and `named_struct`: the result's type has the names. */
function structCode({ name, args, type }: CallExpr, context: ExpressionContext): Code | undefined {
  const values = name === 'struct' ? args : args.filter((_, index) => index % 2 === 1);
  if (type.kind !== 'struct' || values.length === 0) return undefined;
  const fields = values.map((value, index) => namedCode(type.fields[index].name, value, context));
  return call(context.job.dialect.sparkFunction('struct'), ...fields);
}

/** A scalar call in the DataFrame API. Undefined when only SQL can say it. */
export function callCode(expr: CallExpr, context: ExpressionContext): Code | undefined {
  const { dialect } = context.job;
  const { name, args } = expr;
  const [first, ...others] = args;
  const operator = name === 'mod' ? '%' : OPERATORS.find((candidate) => candidate === name);
  if (operator) return binaryCode(operator, args, context);
  const methodName = METHODS.get(name);
  if (methodName)
    return method(columnCode(first, context), methodName, ...others.map((arg) => valueCode(arg, context)));

  switch (name) {
    case 'not':
    case 'negative': {
      const operand = columnCode(first, context);
      // Linters take two minus signs for a decrement.
      const isDoubled = name === 'negative' && operand.kind === 'unary';
      return isDoubled ? call(dialect.sparkFunction(name), operand) : { kind: 'unary', operator: name, operand };
    }
    case 'isnull':
    case 'isnotnull':
      return dialect.property(columnCode(first, context), name === 'isnull' ? 'isNull' : 'isNotNull');
    case '[]': {
      const [target, key] = [columnCode(first, context), valueCode(others[0], context)];
      if (dialect.language === 'python') return { kind: 'index', target, key };
      // In Spark 3.5, `getItem` takes no Column.
      return method(target, constantCode(others[0], context) ? 'getItem' : 'apply', key);
    }
    case 'if':
      return caseCode({ branches: [{ when: first, then: others[0] }], otherwise: others[1] }, context);
    case 'struct':
    case 'named_struct':
      return structCode(expr, context);
    case 'sha2':
      return others[0].kind === 'literal' && SHA2_BITS.includes(others[0].value)
        ? functionCode(name, args, context)
        : undefined;
    default:
      return textMethodCode(expr, context) ?? functionCode(name, args, context);
  }
}
