import type { Binary, BinaryOperator, Code } from './code';

const LOGICAL = 0;
const COMPARISON = 1;

const PRECEDENCE: Readonly<Record<BinaryOperator, number>> = {
  or: LOGICAL,
  and: LOGICAL,
  '=': COMPARISON,
  '!=': COMPARISON,
  '<': COMPARISON,
  '<=': COMPARISON,
  '>': COMPARISON,
  '>=': COMPARISON,
  '+': 2,
  '-': 2,
  '*': 3,
  '/': 3,
  '%': 3,
};

export interface Operand {
  /** Absent on the first. */
  readonly operator?: BinaryOperator;
  readonly code: Code;
  readonly parenthesized: boolean;
}

function continuesRun(parent: Binary, left: Code): left is Binary {
  if (left.kind !== 'binary' || PRECEDENCE[left.operator] !== PRECEDENCE[parent.operator]) return false;
  // Python would read `a < b == c` as two comparisons, and readers stumble over `a & b | c`.
  if (PRECEDENCE[parent.operator] === COMPARISON) return false;
  return PRECEDENCE[parent.operator] !== LOGICAL || left.operator === parent.operator;
}

/**
 * The operands of a run such as `a + b - c`, and which of them need parentheses. `tightLogic` is for Python, whose `&`
 * and `|` bind tighter than its comparisons.
 */
export function operandsOf(code: Binary, tightLogic: boolean): Operand[] {
  const own = PRECEDENCE[code.operator];
  const needsParentheses = (operand: Code): boolean =>
    operand.kind === 'binary' && (PRECEDENCE[operand.operator] <= own || (tightLogic && own === LOGICAL));
  const last = { operator: code.operator, code: code.right, parenthesized: needsParentheses(code.right) };
  return continuesRun(code, code.left)
    ? [...operandsOf(code.left, tightLogic), last]
    : [{ code: code.left, parenthesized: needsParentheses(code.left) }, last];
}

/** It needs parentheses before a dot or an index, and after a sign. */
export function isOperation({ kind }: Code): boolean {
  return kind === 'binary' || kind === 'unary';
}
