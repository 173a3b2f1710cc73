import type { Span } from '../diagnostics/errors';
import { astChildren, type Ast, type BoundAst, type OverAst } from './ast';
import { tryParseExpression } from './parse-expression';

type BoundText =
  | 'unboundedPreceding'
  | 'currentRow'
  | 'unboundedFollowing'
  | { preceding: number | string }
  | { following: number | string };

/** A window as the pipeline file holds it. */
interface WindowText {
  partitionBy: string[];
  orderBy: { expression: string; direction: 'asc' | 'desc'; nulls?: 'first' | 'last' }[];
  frame?: { type: 'rows' | 'range'; start: BoundText; end: BoundText };
}

function overClauses(ast: Ast): OverAst[] {
  return [...astChildren(ast).flatMap(overClauses), ...(ast.kind === 'call' && ast.over ? [ast.over] : [])];
}

function windowText({ partitionBy, orderBy, frame }: OverAst, text: string): WindowText {
  const written = ({ span }: { span: Span }): string => text.slice(span.start, span.end);
  const boundText = (bound: BoundAst): BoundText => {
    if (!('offset' in bound)) return bound.kind;
    const offset = /^\d{1,15}$/.test(written(bound.offset)) ? Number(written(bound.offset)) : written(bound.offset);
    return bound.kind === 'preceding' ? { preceding: offset } : { following: offset };
  };
  return {
    partitionBy: partitionBy.map(written),
    orderBy: orderBy.map(({ value, direction, nulls }) => ({
      expression: written(value),
      direction,
      ...(nulls && { nulls }),
    })),
    ...(frame && { frame: { type: frame.type, start: boundText(frame.start), end: boundText(frame.end) } }),
  };
}

/** The text without its OVER clauses, and their window. Undefined unless there is one window, however often written. */
export function splitOverClauses(text: string): (WindowText & { expression: string }) | undefined {
  const root = tryParseExpression(text);
  const clauses = root ? [...new Set(overClauses(root))] : [];
  const windows = clauses.map((clause) => windowText(clause, text));
  if (new Set(windows.map((window) => JSON.stringify(window))).size !== 1) return undefined;
  const expression = clauses
    .sort((left, right) => right.span.start - left.span.start)
    .reduce((rest, { span }) => rest.slice(0, span.start).trimEnd() + rest.slice(span.end), text);
  return { expression: expression.trim(), ...windows[0] };
}
