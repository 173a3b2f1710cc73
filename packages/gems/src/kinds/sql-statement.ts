import { AnalysisError, didYouMean, sameName, tokenize, type Schema } from '@gemline/expr/internal';
import {
  onlyQuery,
  translateQuery,
  Untranslatable,
  type Catalog,
  type StatementText,
  type Translation,
} from '@gemline/sql/internal';
import { z } from 'zod';
import type { Finding } from '../diagnostics/diagnostic';
import { columnConfig, isBlank, openObject, PIPELINE_LIMITS, text, type Gem } from '../model';
import type { Plan, SqlPlan } from '../plan';
import { resolveSchema, type GemKind, type Lowering } from './rules';

const config = openObject({
  query: text.describe('One query. It names an input by its gem, or as in0, in1...'),
  schema: z.array(columnConfig).optional().describe('The columns of a query that only Spark can run.'),
});
type SqlConfig = z.infer<typeof config>;

const PATH = ['query'];

/** What a query can call each input. An output such as `split.large` is a name with a dot, in backticks. */
function viewsOf({ inputs }: Gem): SqlPlan['views'] {
  const refs = inputs.filter((ref) => ref !== '');
  const views = [
    ...refs.map((name, port) => ({ name, port })),
    ...refs.map((_, port) => ({ name: `in${port}`, port })),
  ];
  return views.filter(({ name }, index) => views.findIndex((other) => sameName(other.name, name)) === index);
}

/** The gems that mean what a SQLStatement does. Throws `AnalysisError` and `Untranslatable`. */
export function translateGem(
  gem: Gem,
  query: string,
  schemas: readonly Schema[],
  { pipeline, semantics, parameters }: Pick<Lowering, 'pipeline' | 'semantics' | 'parameters'>,
): Translation {
  const refs = gem.inputs.filter((ref) => ref !== '');
  const table: Catalog['table'] = ({ parts, span }) => {
    const view = viewsOf(gem).find(({ name }) => parts.length === 1 && sameName(name, parts[0]));
    if (view) return { ref: refs[view.port], schema: schemas[view.port] };
    const name = parts.join('.');
    const advice = refs.length > 0 ? `The inputs are ${refs.join(', ')}.` : 'Connect the gem that gives its rows.';
    throw new AnalysisError('unknown-table', `No input is called ${name}.${didYouMean(name, refs)} ${advice}`, span);
  };
  const others = [...pipeline.gems.map(({ id }) => id).filter((id) => id !== gem.id), ...refs];
  return translateQuery(onlyQuery(query), { semantics, parameters, table }, gem.id, others);
}

/** Their advice is reported without its fixes, which are for gems that the user does not see. */
function lowerGems({ gems, ref }: Translation, lowering: Lowering): Plan | undefined {
  const refs = lowering.gem.inputs.filter((input) => input !== '');
  const plans = new Map<string, Plan>(refs.map((input, port) => [input, lowering.inputs[port]]));
  for (const draft of gems) {
    const { plan, findings } = lowering.lowerHidden(
      draft,
      draft.inputs.flatMap((input) => plans.get(input) ?? []),
    );
    for (const { severity, code, message } of findings)
      if (severity === 'error' || /^(?:window|preview)-/.test(code))
        lowering.report({ severity, code, message, path: PATH } as Finding);
    if (!plan) return undefined;
    plans.set(draft.id, plan);
  }
  return plans.get(ref);
}

function planOf({ span }: StatementText, query: string, gem: Gem): Pick<SqlPlan, 'kind' | 'query' | 'views'> {
  const words = new Set(
    tokenize(query).map((token) => token.text.replace(/^`|`$/g, '').replaceAll('``', '`').toLowerCase()),
  );
  const views = viewsOf(gem).filter(({ name }) => words.has(name.toLowerCase()));
  return {
    kind: 'sql',
    query: query
      .slice(0, span.end)
      .trim()
      .replace(/^[;\s]+/, ''),
    views,
  };
}

export const sqlStatementGem: GemKind<SqlConfig> = {
  config,
  category: 'Advanced',
  summary: 'A Spark SQL query over the inputs',
  keywords: 'sql query select cte',
  describe: ({ query }) => query.replace(/--.*/g, '').replace(/\s+/g, ' ').trim().slice(0, 200),
  initial: { query: 'SELECT *\nFROM in0' },
  inputs: { min: 0, max: PIPELINE_LIMITS.inputs },

  lower({ query, schema: declared = [] }, lowering) {
    if (isBlank(query)) return lowering.fail('required', 'Write a query, such as SELECT * FROM in0.', PATH);
    const { gem, inputs } = lowering;
    try {
      const translation = lowerGems(
        translateGem(
          gem,
          query,
          inputs.map(({ schema }) => schema),
          lowering,
        ),
        lowering,
      );
      if (!translation) return undefined;
      // Spark spells the name of a computed column in its own way, and lets two columns share one.
      const needsNames =
        translation.schema.some(
          ({ name }) => !/^[\p{L}_][\p{L}\p{N}_ ]*$/u.test(name) || /_\d+$|^(?:blank|null|true|false)$/i.test(name),
        ) || translation.schema.some(({ name }) => query.includes(`'${name}'`) || query.includes(`"${name}"`));
      return { ...planOf(onlyQuery(query), query, gem), translation, needsNames, schema: translation.schema };
    } catch (error) {
      if (error instanceof AnalysisError)
        return void lowering.report({
          severity: 'error',
          code: error.code,
          message: error.message,
          path: PATH,
          span: error.span,
        });
      if (!(error instanceof Untranslatable)) throw error;
      const advice = declared.length > 0 ? '' : ' List its columns, for the gems below.';
      const message = `${error.what} is not previewed. The query exports as written.${advice}`;
      lowering.report({ severity: 'warning', code: 'preview-unsupported', message, path: PATH, span: error.span });
      const schema = declared.length > 0 ? resolveSchema(lowering, declared, 'schema') : [];
      return schema && { ...planOf(onlyQuery(query), query, gem), needsNames: false, schema };
    }
  },
};
