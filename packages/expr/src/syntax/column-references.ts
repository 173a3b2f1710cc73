import type { Span } from '../diagnostics/errors';
import { sameName } from '../types/names';
import { astChildren, type Ast } from './ast';
import { tryParseExpression } from './parse-expression';

export interface ColumnReference {
  readonly name: string;
  /** The name alone, with its backticks. */
  readonly span: Span;
  readonly side?: 'left' | 'right';
}

/** The side that `left.x` or `right.x` names, given what stands before the dot. */
function joinSideOf(qualifier: Ast): ColumnReference['side'] {
  return (['left', 'right'] as const).find((side) => qualifier.kind === 'name' && sameName(qualifier.name, side));
}

/** The columns that the text reads, in order, and none if it does not parse. `qualified` is for a join's condition. */
export function columnReferences(text: string, qualified = false): ColumnReference[] {
  const found = new Map<number, ColumnReference>();
  const visit = (ast: Ast, variables: readonly string[]): void => {
    const side = qualified && ast.kind === 'member' ? joinSideOf(ast.operand) : undefined;
    if (ast.kind === 'member' && side) found.set(ast.nameSpan.start, { name: ast.name, span: ast.nameSpan, side });
    else if (ast.kind !== 'name') {
      const inScope = ast.kind === 'lambda' ? [...variables, ...ast.parameters] : variables;
      for (const child of astChildren(ast)) visit(child, inScope);
    } else if (!variables.some((variable) => sameName(variable, ast.name))) {
      found.set(ast.nameSpan.start, { name: ast.name, span: ast.nameSpan });
    }
  };
  const root = tryParseExpression(text);
  if (root) visit(root, []);
  return [...found.values()].sort((left, right) => left.span.start - right.span.start);
}
