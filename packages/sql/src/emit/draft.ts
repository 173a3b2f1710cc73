/** A gem as a pipeline file would hold it. This package knows gems only by their configs. */
export interface GemDraft {
  id: string;
  readonly type: string;
  readonly inputs: readonly string[];
  readonly config: Record<string, unknown>;
  /** Places in the script that the gem comes from. */
  readonly anchors: number[];
}

/** `base`, or the first of `base_2`, `base_3`... that is not taken. */
export function freeName(base: string, taken: Iterable<string>): string {
  const used = new Set(Array.from(taken, (name) => name.toLowerCase()));
  let name = base;
  for (let suffix = 2; used.has(name.toLowerCase()); suffix++) name = `${base}_${suffix}`;
  return name;
}

const LONGEST_WORD = 28;

/** A part of a gem's name, from a column's or a table's. */
export function word(name: string): string {
  return (
    name
      .replace(/[^\p{L}\p{N}]+/gu, '_')
      .slice(0, LONGEST_WORD)
      .replace(/^_|_$/g, '') || 'value'
  );
}

/** The gems of a script, upstream first. */
export class Drafts {
  readonly gems: GemDraft[] = [];
  /** The gems whose ids others hold. */
  private readonly kept = new Set<GemDraft>();

  /** `reserved` are the ids of the gems around them. */
  constructor(private readonly reserved: readonly string[] = []) {}

  private freeId(base: string): string {
    return freeName(base, [...this.reserved, ...this.gems.map(({ id }) => id)]);
  }

  add(
    name: string,
    type: string,
    inputs: readonly string[],
    config: GemDraft['config'],
    anchors: number[] = [],
  ): GemDraft {
    const gem = { id: this.freeId(name), type, inputs, config, anchors };
    this.gems.push(gem);
    return gem;
  }

  /** Names the gem `ref` if it is the last one, and nothing holds its id yet. Gives its id. */
  name(ref: string, name: string, anchor?: number): string {
    const gem = this.gems.at(-1);
    if (gem?.id !== ref || this.kept.has(gem)) return ref;
    gem.id = '';
    gem.id = this.freeId(name);
    if (anchor !== undefined) gem.anchors.push(anchor);
    return gem.id;
  }

  /** Others hold its id from now on. */
  keepName(ref: string): void {
    const gem = this.gems.findLast(({ id }) => id === ref);
    if (gem) this.kept.add(gem);
  }
}
