import type { Gem, Pipeline } from '@gemline/gems';

/** One value that differs. A side that lacks it is undefined. */
export interface FieldChange {
  readonly field: string;
  readonly before?: string;
  readonly after?: string;
}

export interface GemChange {
  readonly id: string;
  readonly type: Gem['type'];
  readonly kind: 'added' | 'removed' | 'changed' | 'renamed';
  readonly fields: readonly FieldChange[];
}

export interface PipelineChanges {
  /** Of the name, the settings, the parameters and the notes. */
  readonly fields: readonly FieldChange[];
  readonly gems: readonly GemChange[];
  readonly movedCount: number;
}

/** Every plain value within `value`, by its path. What is empty counts as absent. */
function leavesOf(value: unknown, path = ''): [string, string][] {
  if (value === undefined || value === '') return [];
  if (typeof value !== 'object' || value === null) return [[path, String(value)]];
  if (Array.isArray(value)) return value.flatMap((item, index) => leavesOf(item, `${path}[${index + 1}]`));
  return Object.entries(value).flatMap(([key, item]) => leavesOf(item, path ? `${path}.${key}` : key));
}

function diffFields(before: unknown, after: unknown): FieldChange[] {
  const [old, next] = [new Map(leavesOf(before)), new Map(leavesOf(after))];
  return [...new Set([...next.keys(), ...old.keys()])]
    .map((field) => ({ field, before: old.get(field), after: next.get(field) }))
    .filter((change) => change.before !== change.after);
}

function gemFields({ config, inputs, disabled, dismissed, comment }: Gem): object {
  return { inputs, ...config, comment, 'switched off': disabled || undefined, 'dismissed advice': dismissed };
}

function ownFields({ gems: _gems, notes, ...rest }: Pipeline): object {
  return { ...rest, notes: notes?.map(({ text }) => text) };
}

function diffGem(old: Gem | undefined, gem: Gem): GemChange[] {
  const { id, type } = gem;
  const fields = diffFields(old && gemFields(old), gemFields(gem));
  if (!old) return [{ id, type, kind: 'added', fields }];
  if (old.id !== id)
    return [{ id, type, kind: 'renamed', fields: [{ field: 'name', before: old.id, after: id }, ...fields] }];
  return fields.length > 0 ? [{ id, type, kind: 'changed', fields }] : [];
}

/** Pairs each gem with its earlier self: the one of the same name, or else one of the same type and config. */
function matchGems(before: readonly Gem[], after: readonly Gem[]): Map<Gem, Gem> {
  const matches = new Map<Gem, Gem>();
  const unmatched = new Set(before);
  const sameName = (a: Gem, b: Gem): boolean => a.id === b.id;
  const sameConfig = (a: Gem, b: Gem): boolean => diffFields(a.config, b.config).length === 0;
  for (const isSame of [sameName, sameConfig]) {
    for (const gem of after.filter((candidate) => !matches.has(candidate))) {
      const old = [...unmatched].find((candidate) => candidate.type === gem.type && isSame(candidate, gem));
      if (old && unmatched.delete(old)) matches.set(gem, old);
    }
  }
  return matches;
}

export function diffPipelines(before: Pipeline, after: Pipeline): PipelineChanges {
  const matches = matchGems(before.gems, after.gems);
  const kept = new Set(matches.values());
  const removed = before.gems
    .filter((gem) => !kept.has(gem))
    .map((gem): GemChange => ({
      id: gem.id,
      type: gem.type,
      kind: 'removed',
      fields: diffFields(gemFields(gem), undefined),
    }));
  return {
    fields: diffFields(ownFields(before), ownFields(after)),
    gems: [...after.gems.flatMap((gem) => diffGem(matches.get(gem), gem)), ...removed],
    movedCount: [...matches].filter(
      ([gem, old]) => old.position && gem.position && diffFields(old.position, gem.position).length > 0,
    ).length,
  };
}
