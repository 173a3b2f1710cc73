import { findFunction, tryParseExpression, type Ast, type FunctionDefinition } from '@gemline/expr';
import type { AstOf } from '@gemline/expr/internal';
import { allOf } from '../kinds/rules/common-rules';
import { isBlank } from '../model/names';
import { OPERATIONS } from './operations';
import {
  findShape,
  printShape,
  subjectOf,
  type FamilyOfSql,
  type FilledShape,
  type Shape,
  type SlotSpec,
} from './shape';
import { EMPTY_PART, parseForBuilder, sourceOf } from './template';

/** A value, and the steps that are applied to it in order. */
export interface Chain {
  readonly kind: 'chain';
  readonly start: string;
  /** Each one's subject is the result of the one before. */
  readonly steps: readonly FilledShape[];
}

export interface IfThenElse {
  readonly kind: 'choice';
  readonly branches: readonly { readonly when: string; readonly then: string }[];
  /** Without it, null. */
  readonly otherwise?: string;
}

export type Formula = Chain | IfThenElse;

/** A function of the catalog as a step, with `count` arguments. Its first argument is the subject. */
export function functionShape({ name, parameters, help }: FunctionDefinition, count?: number): Shape {
  const required = parameters.filter((parameter) => !parameter.endsWith('?'));
  const [, ...others] = count === undefined ? required : parameters.slice(0, count);
  const names = others.map((parameter, index) => (parameter.startsWith('...') ? 'list' : `a${index}`));
  const specs = others.map((parameter): SlotSpec => ({ label: parameter.replace(/[.?]/g, ''), takes: 'any' }));
  const template = `${name}(${['x', ...names].map((slot) => `:${slot}`).join(', ')})`;
  return { label: name, template, help, slots: Object.fromEntries(names.map((slot, index) => [slot, specs[index]])) };
}

/** Whether the function takes a value first, and is called with plain arguments. */
export function isStep({ name, kind, category, parameters }: FunctionDefinition): boolean {
  const takesKeyword = /^(?:extract|timestamp(?:add|diff)|if|named_struct)$/.test(name);
  return kind === 'scalar' && category !== 'operator' && parameters.length > 0 && !takesKeyword;
}

function readStep(text: string, ast: Ast, familyOf: FamilyOfSql): FilledShape | undefined {
  const known = findShape(OPERATIONS, text, ast, familyOf);
  const definition = ast.kind === 'call' && findFunction(ast.name);
  if (known || !definition || !isStep(definition)) return known;
  return findShape([functionShape({ ...definition, name: ast.name }, ast.args.length)], text, ast, familyOf);
}

function readChain(text: string, familyOf: FamilyOfSql): Chain {
  const ast = tryParseExpression(text);
  const step = ast && readStep(text, ast, familyOf);
  if (!step) return { kind: 'chain', start: text, steps: [] };
  const inner = readChain(subjectOf(step), familyOf);
  return { ...inner, steps: [...inner.steps, step] };
}

function readChoice(text: string, { branches, otherwise }: AstOf<'case'>): IfThenElse | undefined {
  const read = allOf(
    branches.map((branch) => {
      const [when, then] = [sourceOf(text, branch.when), sourceOf(text, branch.then)];
      return when !== undefined && then !== undefined ? { when, then } : undefined;
    }),
  );
  const rest = otherwise && sourceOf(text, otherwise);
  return read && (!otherwise || rest !== undefined) ? { kind: 'choice', branches: read, otherwise: rest } : undefined;
}

/** Undefined for text that can only be shown as SQL. */
export function readFormula(text: string, familyOf: FamilyOfSql): Formula | undefined {
  if (isBlank(text)) return { kind: 'chain', start: EMPTY_PART, steps: [] };
  const ast = parseForBuilder(text);
  return ast && ((ast.kind === 'case' && readChoice(text, ast)) || readChain(text.trim(), familyOf));
}

export function printFormula(formula: Formula): string {
  if (formula.kind === 'chain')
    return formula.steps.reduce(
      (sql, { shape, slots }) => printShape({ shape, slots: { ...slots, x: [sql] } }),
      formula.start,
    );
  const branches = formula.branches.map(({ when, then }) => `WHEN ${when} THEN ${then}`);
  return ['CASE', ...branches, ...(formula.otherwise === undefined ? [] : [`ELSE ${formula.otherwise}`]), 'END'].join(
    ' ',
  );
}
