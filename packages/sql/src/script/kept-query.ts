import { quoteName, sameName, type Token } from '@gemline/expr/internal';
import type { TableAst } from '../syntax/query-ast';
import type { QueryText } from '../syntax/split-heading';
import type { ScriptCatalog } from './script-catalog';

const ENDS_FROM = /^(?:select|where|group|having|order|limit|union|except|intersect|window|qualify|lateral|on|using)$/;

/** The tables of a statement that does not parse, as far as its words tell. */
export function guessTables(tokens: readonly Token[]): TableAst[] {
  const tables: TableAst[] = [];
  const isName = (index: number): boolean => ['word', 'quotedName'].includes(tokens[index]?.kind);
  const unquoted = ({ kind, text }: Token): string =>
    kind === 'word' ? text : text.slice(1, -1).replaceAll('``', '`');
  const ctes = tokens.filter(
    (_, index) =>
      isName(index) &&
      /^(?:with|recursive|,)$/i.test(tokens[index - 1]?.text ?? '') &&
      /^(?:as|\()$/i.test(tokens[index + 1].text),
  );
  /** For each open bracket, whether it holds a query, and whether that is in its FROM clause. */
  const levels = [{ isQuery: true, isInFrom: false }];
  tokens.forEach((token, index) => {
    const text = token.text.toLowerCase();
    const level = levels[levels.length - 1];
    if (text === '(') levels.push({ isQuery: /^(?:select|with|from)$/i.test(tokens[index + 1].text), isInFrom: false });
    else if (text === ')' && levels.length > 1) levels.pop();
    const starts =
      text === 'join' || (text === 'from' && level.isQuery && !/^distinct$/i.test(tokens[index - 1]?.text ?? ''));
    if (starts || ENDS_FROM.test(text) || text === '|') level.isInFrom = starts;
    if (!(starts || (text === ',' && level.isInFrom)) || !isName(index + 1)) return;
    let last = index + 1;
    while (tokens[last + 1].text === '.' && isName(last + 2)) last += 2;
    const parts = tokens
      .slice(index + 1, last + 1)
      .filter((_, position) => position % 2 === 0)
      .map(unquoted);
    const isOther =
      tokens[last + 1].text === '(' ||
      /^(?:values|lateral)$/i.test(parts[0]) ||
      ctes.some((cte) => sameName(unquoted(cte), parts.join('.')));
    if (!isOther)
      tables.push({
        kind: 'table',
        parts,
        hasAlias: true,
        span: { start: tokens[index + 1].start, end: tokens[last].end },
      });
  });
  return tables;
}

/** A SQLStatement's inputs and query. Where a table's gem has another name than the table, the text gets that name. */
export function keptQuery(
  whole: string,
  { span, gap, tokens }: QueryText,
  tables: readonly TableAst[],
  catalog: ScriptCatalog,
): { inputs: string[]; query: string } {
  const script = gap ? whole.slice(0, gap.start) + ' '.repeat(gap.end - gap.start) + whole.slice(gap.end) : whole;
  const inputs = new Set<string>();
  let query = '';
  let copied = span.start;
  for (const table of tables.toSorted((first, second) => first.span.start - second.span.start)) {
    const { ref } = catalog.table(table);
    inputs.add(ref);
    const last = table.parts[table.parts.length - 1];
    if (table.parts.length === 1 && sameName(last, ref)) continue;
    // A CTE of the gem's name would hide it.
    const mayBeHidden = !sameName(last, ref) && tokens.some(({ text }) => sameName(text.replaceAll('`', ''), ref));
    const name = mayBeHidden ? `in${[...inputs].indexOf(ref)}` : quoteName(ref);
    const alias = table.hasAlias || sameName(last, ref) ? '' : ` AS ${quoteName(last)}`;
    query += script.slice(copied, table.span.start) + name + alias;
    copied = table.span.end;
  }
  return { inputs: [...inputs], query: query + script.slice(copied, span.end) };
}
