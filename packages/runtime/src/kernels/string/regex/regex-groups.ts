import type { Fragment } from './fragment';

/** The capturing groups of a regex. Java's numbers differ from JavaScript's, because atomic groups take some. */
export class RegexGroups {
  count = 0;
  readonly numbersByName = new Map<string, number>();
  /** Groups for which JavaScript may capture something other than Java does. */
  readonly undetermined = new Set<number>();
  readonly possiblyEmpty = new Set<number>();
  /** Groups that have certainly matched, wherever the translation now stands. */
  matched: readonly number[] = [];
  /** In an atomic group or a lookahead, Java keeps a capture even when the attempt fails later. */
  readonly lingering = new Set<number>();
  private atomicCount = 0;

  static nameOf(group: number): string {
    return `group${group}`;
  }

  capture(group: number, body: Fragment): Fragment {
    if (body.canBeEmpty) this.possiblyEmpty.add(group);
    const source = `(?<${RegexGroups.nameOf(group)}>${body.source})`;
    return {
      ...body,
      source,
      ownGroup: group,
      groups: [group, ...body.groups],
      certainGroups: [group, ...body.certainGroups],
    };
  }

  /** A lookahead never gives back what it matched, and a back reference then consumes that. */
  atomic(body: Fragment): Fragment {
    this.linger(body.groups);
    const name = `atomic${++this.atomicCount}`;
    // A lookbehind runs backwards, where this would not work: being unbounded keeps it out of one.
    return { ...body, source: `(?=(?<${name}>${body.source}))\\k<${name}>`, isBounded: false };
  }

  linger(groups: readonly number[]): void {
    for (const group of groups) this.lingering.add(group);
  }

  finding(groups: readonly number[]): void {
    for (const group of groups) this.undetermined.add(group);
  }
}
