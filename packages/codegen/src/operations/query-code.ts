import { quoteName, tokenize, typeSql } from '@gemline/expr';
import type { SqlPlan } from '@gemline/gems';
import { planNodes, type JobContext } from '../context/job-context';
import { sqlTextOfParameter } from '../expressions/sql-code';
import { atom, evaluate, longText, method, type Code } from '../syntax';
import type { OperationContext } from './operation-context';

/** A view hides the table of its name for the rest of the job, and Spark Connect looks it up only when it runs. */
function mayMisread(name: string, { gems }: JobContext): boolean {
  const nodes = gems.flatMap(planNodes);
  const usesTables = nodes.some((node) => {
    if (node.kind === 'scan' || node.kind === 'write')
      return (node.kind === 'scan' ? node.read : node.write).location.kind === 'table';
    return node.kind === 'script';
  });
  const isPort = /^in\d+$/i.test(name);
  return usesTables || !/^\w+$/.test(name) || (isPort && nodes.filter(({ kind }) => kind === 'sql').length > 1);
}

/** Each `:name` becomes the parameter's value, as in any other SQL of the job. */
function textCode(query: string, context: OperationContext): Code {
  const { dialect, analysis } = context.job;
  const tokens = tokenize(query);
  const pieces: (string | Code)[] = [];
  let copied = 0;
  tokens.forEach(({ text, start }, index) => {
    const next = tokens[index + 1];
    const found =
      text === ':' && [...analysis.parameters].find(([name]) => name.toLowerCase() === next.text.toLowerCase());
    const isFieldType =
      /^[<,]$/.test(tokens[index - 2]?.text ?? '') &&
      tokens[index - 1].kind === 'word' &&
      tokens[index - 1].end === start;
    if (!found || isFieldType) return;
    pieces.push(
      `${query.slice(copied, start)}CAST(`,
      sqlTextOfParameter(found[0], context),
      ` AS ${typeSql(found[1].type)})`,
    );
    copied = next.end;
  });
  if (pieces.length === 0) return longText(query.split(/(?<=\n)/), dialect);
  return dialect.interpolation([...pieces, query.slice(copied)]);
}

/** The user's text, over a temporary view of each input. Where a view needs another name, a CTE gives it back. */
export function queryCode(
  { query, views, schema, needsNames }: SqlPlan,
  input: (port: number) => Code,
  context: OperationContext,
): Code {
  const { job } = context;
  const owner = job.gems.find(({ outputs }) => outputs.some(({ plan }) => plan.kind === 'sql' && plan.views === views));
  const aliases = views.flatMap(({ name, port }) => {
    const view = mayMisread(name, job) ? `${job.functionName(owner?.gem.id ?? '').replace(/\W/g, '')}_in${port}` : name;
    context.add(evaluate(method(input(port), 'createOrReplaceTempView', job.dialect.string(view))));
    return view === name ? [] : `${quoteName(name)} AS (TABLE ${view})`;
  });
  const text = aliases.length > 0 ? `WITH ${aliases.join(', ')} (\n${query}\n)` : query;
  const rows = method(atom('spark'), 'sql', context.bind('query', textCode(text, context)));
  return needsNames ? method(rows, 'toDF', ...schema.map(({ name }) => job.dialect.string(name))) : rows;
}
