// A builder is a view of SQL. It shows the shapes that it knows, each written once as a template such as
// `contains(:x, :text)`, which serves both to recognise the shape and to print it.
import { astChildren, parseExpression, remember, tokenize, tryParseExpression, type Ast } from '@gemline/expr';
import { allOf } from '../kinds/rules/common-rules';
import { textAt } from '../model/expression-text';

/** Stands for a part that has yet to be chosen. It parses, so that the builder needs no state but the text. */
export const EMPTY_PART = '``';

/** SQL for each slot of a template. A slot whose name starts with `list` is any number of arguments. */
export type Slots = Readonly<Record<string, readonly string[]>>;

const SLOT = /(?<![\w':]):([a-z]\w*)/g;

const parsedTemplate = remember((template: string) => parseExpression(template));

/** A node without its children and its place in the text. Nodes with equal labels differ only in their children. */
function labelOf(ast: Ast): string {
  const isChild = (key: string, value: unknown): boolean =>
    key !== '' &&
    key !== 'literal' &&
    typeof value === 'object' &&
    value !== null &&
    'kind' in value &&
    'span' in value &&
    !key.match(/^(?:start|end)$/);
  return JSON.stringify(ast, (key, value: unknown) => {
    if (key === 'span' || key === 'nameSpan' || key === 'args' || value === false) return undefined;
    if (typeof value === 'bigint' || typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value);
    return isChild(key, value) ? '' : value;
  });
}

export function sameAst(left: Ast, right: Ast): boolean {
  const [lefts, rights] = [astChildren(left), astChildren(right)];
  return (
    labelOf(left) === labelOf(right) &&
    lefts.length === rights.length &&
    lefts.every((child, index) => sameAst(child, rights[index]))
  );
}

/** The text of a part, without brackets around it. Undefined where it has none of its own, as the test in `CASE x WHEN 1`. */
export function sourceOf(text: string, ast: Ast): string | undefined {
  const means = (sql: string): boolean => {
    const parsed = tryParseExpression(sql);
    return parsed !== undefined && sameAst(parsed, ast);
  };
  let source = textAt(text, ast.span);
  if (!means(source)) return undefined;
  while (source.startsWith('(') && source.endsWith(')') && means(source.slice(1, -1)))
    source = source.slice(1, -1).trim();
  return source;
}

/** Undefined for text that no builder can show: it does not parse, or has a comment that printing would lose. */
export function parseForBuilder(text: string): Ast | undefined {
  return tokenize(text).some(({ kind }) => kind === 'comment') ? undefined : tryParseExpression(text);
}

function bind(pattern: Ast, ast: Ast, found: Map<string, readonly Ast[]>): boolean {
  const fill = (name: string, values: readonly Ast[]): boolean => {
    const earlier = found.get(name) ?? values;
    found.set(name, earlier);
    return earlier.length === values.length && earlier.every((value, index) => sameAst(value, values[index]));
  };
  if (pattern.kind === 'parameter') return fill(pattern.name, [ast]);
  if (labelOf(pattern) !== labelOf(ast)) return false;
  const [wanted, given] = [astChildren(pattern), astChildren(ast)];
  const last = wanted.at(-1);
  if (last?.kind !== 'parameter' || !last.name.startsWith('list'))
    return wanted.length === given.length && wanted.every((child, index) => bind(child, given[index], found));
  const fixed = wanted.slice(0, -1);
  return (
    given.length > fixed.length &&
    fixed.every((child, index) => bind(child, given[index], found)) &&
    fill(last.name, given.slice(fixed.length))
  );
}

/** The slots that make the template into `ast`, which is a part of `text`. */
export function matchTemplate(template: string, text: string, ast: Ast): Slots | undefined {
  const found = new Map<string, readonly Ast[]>();
  if (!bind(parsedTemplate(template), ast, found)) return undefined;
  const slots = [...found].map(
    ([name, values]) => [name, allOf(values.map((value) => sourceOf(text, value)))] as const,
  );
  return slots.every(([, sources]) => sources) ? (Object.fromEntries(slots) as Slots) : undefined;
}

/** Whether the text binds as tightly as a name does. */
function isAtom(sql: string): boolean {
  const alone = tryParseExpression(sql);
  const staysWhole = (text: string, operator: string): boolean => {
    const ast = tryParseExpression(text);
    return alone !== undefined && ast?.kind === 'call' && ast.name === operator && sameAst(ast.args[0], alone);
  };
  return staysWhole(`~${sql}`, '~') && staysWhole(`${sql} * 1`, '*');
}

export function bracketed(sql: string): string {
  return isAtom(sql) ? sql : `(${sql})`;
}

/** Prints a template. A part gets brackets only where it would otherwise be read differently. */
export function fillTemplate(template: string, slots: Slots): string {
  const print = (wrap: (sql: string, name: string) => string): string =>
    template.replace(SLOT, (_, name: string) => (slots[name] ?? [EMPTY_PART]).map((sql) => wrap(sql, name)).join(', '));
  const safe = print(bracketed);
  const meant = tryParseExpression(safe);
  const needsBrackets = (name: string): boolean => {
    const bare = tryParseExpression(print((sql, other) => (other === name ? sql : bracketed(sql))));
    return !bare || !meant || !sameAst(bare, meant);
  };
  const plain = print((sql, name) => (needsBrackets(name) ? bracketed(sql) : sql));
  const parsed = tryParseExpression(plain);
  return parsed && meant && sameAst(parsed, meant) ? plain : safe;
}

export function slotNames(template: string): string[] {
  return [...new Set(Array.from(template.matchAll(SLOT), ([, name]) => name))];
}
