import { AnalysisError } from '../diagnostics/errors';
import { astChildren, type Ast } from './ast';
import { LIMITS } from './limits';
import { parseBoolean } from './parse-operators';
import { syntaxError, TokenStream, tooDeep } from './token-stream';

/** A chain such as `a + b + c` is deep without any bracket, and `CASE x WHEN` repeats its subject. */
export function checkSize(root: Ast): void {
  let count = 0;
  const visit = (ast: Ast, depth: number): void => {
    if (depth > LIMITS.nesting) throw tooDeep(root.span);
    if (++count > LIMITS.nodes) {
      const message = `The expression has more than ${LIMITS.nodes.toLocaleString('en-US')} parts. Split it over several columns.`;
      throw new AnalysisError('expression-limit', message, root.span);
    }
    for (const child of astChildren(ast)) visit(child, depth + 1);
  };
  visit(root, 1);
}

function trailingError(tokens: TokenStream, ast: Ast): AnalysisError {
  if (tokens.at('as')) return syntaxError("Leave out AS: the column's name has a field of its own.", tokens.peek());
  if (ast.kind !== 'name' || !tokens.atName()) return tokens.unexpected('an operator or the end');
  const span = { start: ast.span.start, end: tokens.peek().end };
  return syntaxError(`A name with a space needs backticks: \`${ast.name} ${tokens.peek().text}\`.`, span);
}

/** Throws `AnalysisError`. */
export function parseExpression(text: string): Ast {
  const tokens = new TokenStream(text);
  const ast = parseBoolean(tokens);
  if (tokens.peek().kind !== 'end') throw trailingError(tokens, ast);
  checkSize(ast);
  return ast;
}

/** Undefined for text that does not parse. */
export function tryParseExpression(text: string): Ast | undefined {
  try {
    return parseExpression(text);
  } catch (error) {
    if (error instanceof AnalysisError) return undefined;
    throw error;
  }
}
