import { childrenOf, toSql, typeSql, type Expr } from '@gemline/expr';
import { PARAMETERS } from '../names/namer';
import { withDayOffsets } from '../rewrites/day-offsets';
import { atom, call, longText, type Code } from '../syntax';
import type { ExpressionContext } from './expression-context';
import { parameterValue } from './parameter-code';

/** Finds the call that puts a parameter's value into SQL text. */
export const SQL_TEXT_CALL = /\bparams\.sql_?text\(/i;

const CLAUSE_START = /(?<= )(?=OVER \(|ORDER BY |ROWS BETWEEN |RANGE BETWEEN |FILTER \(|WHEN |ELSE )/;

function readsVariable(expr: Expr, bound: readonly string[] = []): boolean {
  if (expr.kind === 'variable') return !bound.includes(expr.name);
  if (expr.kind === 'lambda') return readsVariable(expr.body, [...bound, ...expr.parameters.map(({ name }) => name)]);
  return childrenOf(expr).some((child) => readsVariable(child, bound));
}

export function sqlTextOfParameter(name: string, { job }: Pick<ExpressionContext, 'job'>): Code {
  return atom(`${PARAMETERS}.${job.dialect.localName('sql_text')}(${parameterValue(name, job).text})`);
}

/** `expr` binds no parameters, so each goes into the text as a quoted string that Spark casts to its type. */
function sqlText(expr: Expr, { job }: ExpressionContext): Code {
  const { dialect, analysis } = job;
  const plain = toSql(expr, analysis.timeZone);
  let marker = 'parameter_';
  while (plain.includes(marker)) marker += 'x_';

  const casts: (string | Code)[][] = [];
  const marked = toSql(expr, analysis.timeZone, (node) => {
    if (node.kind !== 'parameter') return undefined;
    casts.push(['CAST(', sqlTextOfParameter(node.name, { job }), ` AS ${typeSql(node.type)})`]);
    return `${marker}${casts.length - 1}`;
  });
  const pieces = marked.split(new RegExp(`${marker}(\\d+)`));
  if (casts.length === 0) return longText(plain.split(CLAUSE_START), dialect);
  return dialect.interpolation(pieces.flatMap((piece, index) => (index % 2 === 0 ? [piece] : casts[Number(piece)])));
}

/** For what the DataFrame API cannot say, or would say with another meaning. */
export function sqlCode(expr: Expr, context: ExpressionContext): Code {
  if (readsVariable(expr)) context.lambda?.onVariableInSql();
  const { dialect, analysis } = context.job;
  const accepted = analysis.sparkVersion === '3.5' ? withDayOffsets(expr) : expr;
  return call(dialect.sparkFunction('expr'), sqlText(accepted, context));
}
