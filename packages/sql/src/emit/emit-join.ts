import {
  isFloating,
  isNested,
  quoteName,
  sameName,
  sameType,
  withoutImplicitCasts,
  type Expr,
} from '@gemline/expr/internal';
import type { Column } from '../relations/columns';
import { allOf, equalityOf, type Equality } from '../relations/conditions';
import type { Join } from '../relations/relation';
import { freeName, word } from './draft';
import { placeOf, type Frame, type FrameWriter } from './frame';

/** The name, if the key is a column of one name on both sides, of which the Join gem gives only one. */
function sharedName(key: Equality, left: Frame, right: Frame): string | undefined {
  const [first, second] = [key.left, key.right].map(withoutImplicitCasts);
  if (first.kind !== 'column' || second.kind !== 'column') return undefined;
  return sameName(placeOf(first, left), placeOf(second, right)) ? placeOf(first, left) : undefined;
}

/** Whether the left column can stand for the right one too. */
function canShare({ type }: Join, key: Equality, right: Frame, writer: FrameWriter): boolean {
  if (type === 'semi' || type === 'anti') return true;
  const column = withoutImplicitCasts(key.right) as Column;
  const place = placeOf(column, right);
  const isUnread = [...right.places].every(
    ([name, other]) =>
      other !== place || ((writer.reads.get(name) ?? 0) <= 1 && (name === column.name || !writer.reads.has(name))),
  );
  const { type: leftType } = withoutImplicitCasts(key.left);
  const isSame =
    sameType(leftType, column.type) && !isFloating(leftType) && !isNested(leftType) && leftType.kind !== 'unknown';
  return type === 'inner' ? isSame || isUnread : type === 'left' && isUnread;
}

function conditionSql(terms: readonly Expr[], left: Frame, right: Frame, writer: FrameWriter): string {
  const spell = (column: Column): string => {
    const isLeft = left.places.has(column.name);
    const name = placeOf(column, isLeft ? left : right);
    const needsSide =
      (isLeft ? right : left).names.some((other) => sameName(other, name)) || /^(?:left|right)$/i.test(name);
    return `${needsSide ? (isLeft ? 'left.' : 'right.') : ''}${quoteName(name)}`;
  };
  return terms.length > 0 ? writer.print(allOf(terms), spell, [...left.names, ...right.names, 'left', 'right']) : '';
}

/** The columns are named as the Join gem names them: shared keys first, and a suffix for a right name that is taken. */
export function emitJoin(join: Join, left: Frame, right: Frame, writer: FrameWriter): Frame {
  const sides = [new Set(left.places.keys()), new Set(right.places.keys())] as const;
  const keys: Equality[] = [];
  const others: Expr[] = [];
  for (const term of join.terms) {
    const key = equalityOf(term, ...sides);
    const isKey =
      key?.operator === '=' && (sharedName(key, left, right) === undefined || canShare(join, key, right, writer));
    if (isKey) keys.push(key);
    else others.push(term);
  }
  const shared = [...new Set(keys.flatMap((key) => sharedName(key, left, right) ?? []))];
  const names = [...new Set([...shared, ...left.names])];
  const places = new Map(left.places);
  const rightSuffix = `_${right.subject}`;
  const taken = [...left.names, ...right.names];
  let isRenamed = false;
  const renamed = new Map<string, string>();
  const givesRight = join.type !== 'semi' && join.type !== 'anti';
  for (const name of givesRight ? right.names : []) {
    const key = shared.find((other) => sameName(other, name));
    const isTaken = key === undefined && left.names.some((other) => sameName(other, name));
    const given = key ?? (isTaken ? freeName(name + rightSuffix, taken) : name);
    isRenamed ||= isTaken;
    renamed.set(name, given);
    taken.push(given);
    if (key === undefined) names.push(given);
  }
  if (givesRight) for (const [column, name] of right.places) places.set(column, renamed.get(name) ?? name);

  const isCross = join.type === 'inner' && join.terms.length === 0;
  const condition = join.terms.length === 0 && !isCross ? 'true' : conditionSql(others, left, right, writer);
  const config = {
    type: isCross ? 'cross' : join.type,
    keys: keys.map((key) => ({ left: writer.sql(key.left, left), right: writer.sql(key.right, right) })),
    condition,
    ...(isRenamed && { rightSuffix }),
  };
  const verb = { semi: 'in', anti: 'not_in' }[join.type as string] ?? 'join';
  return { ...left, ref: writer.add(`${verb}_${word(right.subject)}`, 'Join', [left, right], config), names, places };
}
