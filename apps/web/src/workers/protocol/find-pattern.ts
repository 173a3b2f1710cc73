/** Matches text as it is typed, in any case. Comparing lower cases would not do: İ grows, and Σ has two. */
export function findPattern(text: string): RegExp {
  return new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'iu');
}
