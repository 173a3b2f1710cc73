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
import { KEYWORDS, QUOTED } from './sql-language';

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
      boost: 20,
    })),
  );
  return [
    ...ofColumns,
    ...[...parameters].map(([name, { type }]) => ({
      label: `:${name}`,
      detail: typeName(type),
      boost: 15,
    })),
  ];
}

function quotedColumns({ columns }: Vocabulary): Completion[] {
  return Object.entries(columns).flatMap(([prefix, schema]) =>
    schema.map(({ name, type }) => ({ label: `${prefix}\`${name.replaceAll('`', '``')}\``, detail: typeName(type) })),
  );
}

/** A name with an open backtick, or a bare one with the side of a join or the colon of a parameter before it. */
const WORD = /(?:\b(?:left|right)\.|(?<!:):)?(?:`[^`]*|[\p{L}\p{N}_]*)$/iu;

/** What has been typed of the name that ends `before`. Undefined where no column or function can stand. */
function typedWord(before: string): string | undefined {
  // Closed names are masked, so that a backtick that is left can only open one.
  const masked = before.replace(new RegExp(QUOTED, 'g'), (quoted) =>
    /^`[^`]*$/.test(quoted) ? quoted : '.'.repeat(quoted.length),
  );
  const word = WORD.exec(masked)?.[0] ?? '';
  const isFieldOrType = /(?:\.|::)$/.test(masked.slice(0, masked.length - word.length));
  return isFieldOrType ? undefined : word;
}

export function complete({ state, pos, explicit }: CompletionContext, vocabulary: Vocabulary): CompletionResult | null {
  if (['string', 'comment', 'number'].includes(syntaxTree(state).resolveInner(pos, -1).name)) return null;
  const word = typedWord(state.sliceDoc(state.doc.lineAt(pos).from, pos));
  if (word === undefined || (word === '' && !explicit)) return null;
  const from = pos - word.length;
  // With nothing typed, the columns are the useful list. Typing ends it, or it would return after every space and bracket.
  if (word === '') return { from, options: namedValues(vocabulary), filter: false, map: () => null };
  // At once: a list that waits to be asked again stays in sight, and ignores Enter and clicks.
  const update: CompletionResult['update'] = (_result, _from, _to, context) => complete(context, vocabulary);
  if (word.includes('`')) {
    const to = state.sliceDoc(pos, pos + 1) === '`' ? pos + 1 : pos;
    return { from, to, options: quotedColumns(vocabulary), update };
  }
  const { placement } = vocabulary;
  const functions = FUNCTIONS.filter(
    ({ kind, category }) => category !== 'operator' && OFFERED[placement].includes(kind),
  ).flatMap((definition) =>
    [definition.name, ...(definition.aliases ?? [])].map((name) => functionOption(name, definition, placement)),
  );
  // In the case that is being typed: `null` must match its keyword exactly, or Enter would make it `nullif()`.
  const isLowerCase = word === word.toLowerCase();
  const keywords = KEYWORDS.map((keyword) => ({ label: isLowerCase ? keyword.toLowerCase() : keyword, boost: -10 }));
  return { from, options: [...namedValues(vocabulary), ...functions, ...keywords], update };
}
