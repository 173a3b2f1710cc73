import {
  insertCompletionText,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import {
  FUNCTIONS,
  quoteName,
  typeName,
  type FunctionDefinition,
  type LiteralExpr,
  type Placement,
  type Schema,
} from '@gemline/expr';
import { KEYWORDS } from './sql-language';

/** What an expression field can refer to. */
export interface Vocabulary {
  /** By the prefix that reaches them: none, or `left.` and `right.` in a join. */
  readonly columns: Readonly<Record<string, Schema>>;
  readonly placement: Placement['kind'];
  readonly parameters: ReadonlyMap<string, LiteralExpr>;
}

const OFFERED: Readonly<Record<Placement['kind'], readonly FunctionDefinition['kind'][]>> = {
  row: ['scalar'],
  aggregate: ['scalar', 'aggregate'],
  window: ['scalar', 'aggregate', 'ranking', 'analytic'],
  projection: ['scalar', 'aggregate', 'ranking', 'analytic'],
};

function functionOption(
  name: string,
  { parameters, help, kind }: FunctionDefinition,
  placement: Placement['kind'],
): Completion {
  return {
    label: name,
    type: 'function',
    detail: `(${parameters.join(', ')})`,
    info: help,
    boost: kind !== 'scalar' && placement !== 'projection' ? 10 : 0,
    apply(view, _, from, to) {
      const isCalled = view.state.sliceDoc(to, to + 1) === '(';
      const anchor = from + name.length + (parameters.length > 0 || isCalled ? 1 : 2);
      view.dispatch({
        ...insertCompletionText(view.state, isCalled ? name : `${name}()`, from, to),
        selection: { anchor },
      });
    },
  };
}

function namedValues({ columns, parameters }: Vocabulary): Completion[] {
  const ofColumns = Object.entries(columns).flatMap(([prefix, schema]) =>
    schema.map(({ name, type }) => ({
      label: prefix + name,
      apply: prefix + quoteName(name),
      detail: typeName(type),
      type: 'variable',
      boost: 20,
    })),
  );
  return [
    ...ofColumns,
    ...[...parameters].map(([name, { type }]) => ({
      label: `:${name}`,
      detail: typeName(type),
      type: 'constant',
      boost: 15,
    })),
  ];
}

export function complete(context: CompletionContext, vocabulary: Vocabulary): CompletionResult | null {
  if (['string', 'comment', 'number'].includes(syntaxTree(context.state).resolveInner(context.pos, -1).name))
    return null;
  const word = context.matchBefore(/(?:\b(?:left|right)\.|(?<!:):)?[\p{L}\p{N}_]*/iu);
  if (!word || (word.text === '' && !context.explicit)) return null;
  // With nothing typed, the columns are the useful list.
  if (word.text === '') return { from: word.from, options: namedValues(vocabulary), filter: false };
  const { placement } = vocabulary;
  const functions = FUNCTIONS.filter(
    ({ kind, category }) => category !== 'operator' && OFFERED[placement].includes(kind),
  ).flatMap((definition) =>
    [definition.name, ...(definition.aliases ?? [])].map((name) => functionOption(name, definition, placement)),
  );
  const keywords = KEYWORDS.map((label) => ({ label, type: 'keyword', boost: -10 }));
  return { from: word.from, options: [...namedValues(vocabulary), ...functions, ...keywords] };
}
