/** A translated part of a regex, with what is needed to tell whether JavaScript will treat it as Java does. */
export interface Fragment {
  readonly source: string;
  readonly canBeEmpty: boolean;
  readonly isBounded: boolean;
  /** Its number, if it is itself a capturing group. */
  readonly ownGroup?: number;
  /** The capturing groups in it. */
  readonly groups: readonly number[];
  /** Those of them that every match of it sets. */
  readonly certainGroups: readonly number[];
}

export function oneCharacter(source: string): Fragment {
  return { source, canBeEmpty: false, isBounded: true, groups: [], certainGroups: [] };
}

export function assertion(source: string): Fragment {
  return { ...oneCharacter(source), canBeEmpty: true };
}

export function sequenceOf(parts: readonly Fragment[]): Fragment {
  return {
    source: parts.map((part) => part.source).join(''),
    canBeEmpty: parts.every((part) => part.canBeEmpty),
    isBounded: parts.every((part) => part.isBounded),
    groups: parts.flatMap((part) => part.groups),
    certainGroups: parts.flatMap((part) => part.certainGroups),
  };
}

export function choiceOf(branches: readonly Fragment[]): Fragment {
  if (branches.length === 1) return branches[0];
  return {
    ...sequenceOf(branches),
    source: branches.map((branch) => branch.source).join('|'),
    canBeEmpty: branches.some((branch) => branch.canBeEmpty),
    certainGroups: [],
  };
}
