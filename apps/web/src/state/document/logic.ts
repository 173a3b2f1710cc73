import type { Pipeline } from '@gemline/gems';

function sameBut<Shape extends object>(a: Shape, b: Shape, ignored: readonly (keyof Shape)[]): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof Shape)[];
  return keys.every((key) => ignored.includes(key) || a[key] === b[key]);
}

/** True when two pipelines differ at most in positions and notes. Edits share what they leave, so identity is enough. */
export function hasSameLogic(a: Pipeline, b: Pipeline): boolean {
  return (
    sameBut(a, b, ['gems', 'notes']) &&
    a.gems.length === b.gems.length &&
    a.gems.every((gem, index) => gem === b.gems[index] || sameBut(gem, b.gems[index], ['position']))
  );
}
