import type { Range } from '../../../workers/protocol/page';

export function contains({ start, end }: Range, index: number): boolean {
  return start <= index && index < end;
}

export function sizeOf({ start, end }: Range): number {
  return end - start;
}

export function indexesOf(range: Range): number[] {
  return Array.from({ length: Math.max(0, sizeOf(range)) }, (_, offset) => range.start + offset);
}

/** From one index to another, both included, whichever is first. */
export function between(one: number, other: number): Range {
  return { start: Math.min(one, other), end: Math.max(one, other) + 1 };
}

/** Whole blocks around a range, with one to spare on each side, so that most scrolling needs nothing new. */
export function blocksAround({ start, end }: Range, block: number): Range {
  return { start: Math.max(0, Math.floor(start / block) - 1) * block, end: (Math.ceil(end / block) + 1) * block };
}
