import { tryParseExpression, type Ast } from '@gemline/expr';
import type { CallAst } from '@gemline/expr/internal';
import { allOf } from '../kinds/rules/common-rules';
import type { Family } from '../model/families';
import { isBlank } from '../model/names';
import {
  findShape,
  printShape,
  startShape,
  subjectOf,
  suits,
  type FamilyOfSql,
  type FilledShape,
  type Shape,
} from './shape';
import { EMPTY_PART, matchTemplate, parseForBuilder, sourceOf } from './template';

const TEXT = ['text'] as const;
const TIMES = ['date', 'timestamp'] as const;
const NOT_TEXT = ['number', 'date', 'timestamp', 'boolean', 'other'] as const;

const text = { value: { label: 'text', takes: 'text' } } as const;
const day = { value: { label: 'day', takes: 'date' } } as const;
const range = { value: { label: 'from', takes: 'same' }, upper: { label: 'to', takes: 'same' } } as const;
const days = { days: { label: 'days', takes: 'number', initial: '7' } } as const;

function period(label: string, unit: string, back?: string): Shape {
  const today = back ? `current_date() - INTERVAL ${back}` : 'current_date()';
  return { label, families: TIMES, template: `trunc(:x, '${unit}') = trunc(${today}, '${unit}')` };
}

/** The tests on a column, in the order in which they are offered. Those that say "not" keep the rows where it is null. */
export const OPERATORS: readonly Shape[] = [
  { label: 'is true', families: ['boolean'], template: ':x' },
  { label: 'is false', families: ['boolean'], template: 'NOT :x' },
  { label: 'is on', families: ['timestamp'], template: 'to_date(:x) = :value', slots: day },
  { label: 'is', families: ['text', 'number', 'date', 'other'], template: ':x = :value' },
  { label: 'is not', template: ':x IS DISTINCT FROM :value' },
  { label: 'is one of', families: ['text', 'number', 'date'], template: ':x IN (:list)' },
  { label: 'is none of', families: ['text', 'number', 'date'], template: ':x IS NULL OR :x NOT IN (:list)' },
  { label: 'contains', families: TEXT, template: 'contains(:x, :value)', slots: text },
  { label: 'contains, in any case', families: TEXT, template: 'contains(lower(:x), lower(:value))', slots: text },
  { label: 'does not contain', families: TEXT, template: ':x IS NULL OR NOT contains(:x, :value)', slots: text },
  { label: 'starts with', families: TEXT, template: 'startswith(:x, :value)', slots: text },
  { label: 'ends with', families: TEXT, template: 'endswith(:x, :value)', slots: text },
  { label: 'is more than', families: ['number'], template: ':x > :value' },
  { label: 'is at least', families: ['number'], template: ':x >= :value' },
  { label: 'is less than', families: ['number'], template: ':x < :value' },
  { label: 'is at most', families: ['number'], template: ':x <= :value' },
  { label: 'is before', families: TIMES, template: ':x < :value' },
  { label: 'is after', families: TIMES, template: ':x > :value' },
  { label: 'is on or before', families: TIMES, template: ':x <= :value' },
  { label: 'is on or after', families: TIMES, template: ':x >= :value' },
  {
    label: 'is between',
    families: ['number', 'date', 'timestamp', 'text'],
    template: ':x BETWEEN :value AND :upper',
    slots: range,
  },
  { label: 'is today', families: TIMES, template: 'to_date(:x) = current_date()' },
  period('is in this week', 'WEEK'),
  period('is in this month', 'MONTH'),
  period('is in this quarter', 'QUARTER'),
  period('is in this year', 'YEAR'),
  period('is in last week', 'WEEK', '7 DAYS'),
  period('is in last month', 'MONTH', '1 MONTH'),
  period('is in last quarter', 'QUARTER', '3 MONTHS'),
  period('is in last year', 'YEAR', '1 YEAR'),
  {
    label: 'is in the last … days',
    families: TIMES,
    template: 'datediff(current_date(), :x) BETWEEN 0 AND :days - 1',
    slots: days,
  },
  {
    label: 'is in the next … days',
    families: TIMES,
    template: 'datediff(:x, current_date()) BETWEEN 1 AND :days',
    slots: days,
  },
  { label: 'is empty', families: TEXT, template: ":x IS NULL OR trim(:x) = ''" },
  { label: 'is not empty', families: TEXT, template: "trim(:x) != ''" },
  { label: 'is empty', families: NOT_TEXT, template: ':x IS NULL' },
  { label: 'is not empty', families: NOT_TEXT, template: ':x IS NOT NULL' },
  { label: 'is null', families: TEXT, template: ':x IS NULL' },
  { label: 'is not null', families: TEXT, template: ':x IS NOT NULL' },
  { label: 'is filled and is not', template: ':x != :value' },
  { label: 'is filled and is none of', families: ['text', 'number', 'date'], template: ':x NOT IN (:list)' },
  { label: 'is exactly', families: ['timestamp', 'boolean'], template: ':x = :value' },
  {
    label: 'is like',
    families: TEXT,
    template: ':x LIKE :value',
    slots: { value: { label: 'pattern with % and _', takes: 'text' } },
  },
  {
    label: 'matches',
    families: TEXT,
    template: ':x RLIKE :value',
    slots: { value: { label: 'regular expression', takes: 'text' } },
  },
];

export interface ConditionGroup {
  readonly kind: 'group';
  readonly needs: 'all' | 'any';
  readonly members: readonly Condition[];
}

export type Condition =
  | ConditionGroup
  | ({ readonly kind: 'rule' } & FilledShape)
  /** What no operator describes. */
  | { readonly kind: 'sql'; readonly sql: string };

/** A test on a column that has just been chosen, with the earlier test's operator if that still suits. */
export function startRule(subject: string, family: Family | undefined, earlier?: FilledShape): Condition {
  const isKept = earlier && subjectOf(earlier) !== EMPTY_PART && suits(earlier.shape, family);
  const usual = OPERATORS.find((shape) => suits(shape, family ?? 'text')) as Shape;
  return { kind: 'rule', ...startShape(isKept ? earlier.shape : usual, subject, isKept ? earlier : undefined) };
}

export function emptyRule(): Condition {
  return startRule(EMPTY_PART, undefined);
}

function isBracketed(ast: CallAst): boolean {
  return ast.span.start < ast.args[0].span.start;
}

function readPart(text: string, ast: Ast, familyOf: FamilyOfSql): Condition | undefined {
  const isColumn = (sql: string): boolean => ['name', 'member'].includes(tryParseExpression(sql)?.kind ?? '');
  // "is true" and "is false" fit any condition, and say something only about a column.
  const isTooWide = (shape: Shape): boolean => shape.families?.[0] === 'boolean' && !isColumn(subjectFor(shape));
  const subjectFor = ({ template }: Shape): string => matchTemplate(template, text, ast)?.x[0] ?? '';
  const rule = findShape(
    OPERATORS.filter((shape) => !isTooWide(shape)),
    text,
    ast,
    familyOf,
  );
  if (rule) return { kind: 'rule', ...rule };
  const members = ast.kind === 'call' && (ast.name === 'and' || ast.name === 'or') && readMembers(text, ast, familyOf);
  if (members) return { kind: 'group', needs: ast.name === 'and' ? 'all' : 'any', members };
  const sql = sourceOf(text, ast);
  return sql === undefined ? undefined : { kind: 'sql', sql };
}

/** `a AND b AND c` is one group, and `a AND (b AND c)` a group within one. */
function readMembers(text: string, group: CallAst, familyOf: FamilyOfSql): Condition[] | undefined {
  const members = group.args.map((ast) => {
    const goesOn = ast.kind === 'call' && ast.name === group.name && !isBracketed(ast);
    return goesOn ? readMembers(text, ast, familyOf) : readPart(text, ast, familyOf);
  });
  return allOf(members)?.flat();
}

/** Undefined for text that can only be shown as SQL. */
export function readCondition(text: string, familyOf: FamilyOfSql): ConditionGroup | undefined {
  const ast = parseForBuilder(text);
  const read = isBlank(text) ? emptyRule() : ast && readPart(text, ast, familyOf);
  return !read || read.kind === 'group' ? read : { kind: 'group', needs: 'all', members: [read] };
}

function printMember(member: Condition): string {
  const sql = printCondition(member);
  const ast = tryParseExpression(sql);
  const isCompound = !ast || (ast.kind === 'call' && (ast.name === 'and' || ast.name === 'or'));
  return isCompound ? `(${sql})` : sql;
}

export function printCondition(condition: Condition): string {
  if (condition.kind === 'sql') return condition.sql;
  if (condition.kind === 'rule') return printShape(condition);
  const { needs, members } = condition;
  return members.length === 1
    ? printCondition(members[0])
    : members.map(printMember).join(needs === 'all' ? ' AND ' : ' OR ');
}
