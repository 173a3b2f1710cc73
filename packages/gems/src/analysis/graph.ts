import { kindOf } from '../kinds/registry';
import type { Gem, Graph } from '../model';

/** The names of a gem's outputs, or undefined when it has the usual single one. */
export function outputPorts(gem: Gem): readonly string[] | undefined {
  return kindOf(gem).ports?.(gem.config);
}

/** What other gems may list in `inputs` to read this one. */
export function outputRefs(gem: Gem): string[] {
  if (kindOf(gem).sink) return [];
  return outputPorts(gem)?.map((port) => `${gem.id}.${port}`) ?? [gem.id];
}

/** Finds the gem that an entry of `inputs` names, whether or not the port exists. Ids may hold dots themselves. */
export function gemFinder({ gems }: Graph): (ref: string) => Gem | undefined {
  const byId = new Map(gems.toReversed().map((gem) => [gem.id, gem]));
  return (ref) => {
    for (let end = ref.length; end > 0; end = ref.lastIndexOf('.', end - 1)) {
      const gem = byId.get(ref.slice(0, end));
      if (gem) return gem;
    }
    return undefined;
  };
}

export interface GraphOrder {
  /** Upstream first, and otherwise as in the file. */
  readonly gems: readonly Gem[];
  /** For a gem that closes a loop, the ids around it. */
  readonly cycles: ReadonlyMap<Gem, readonly string[]>;
}

export function graphOrder(graph: Graph): GraphOrder {
  const find = gemFinder(graph);
  const ordered = new Set<Gem>();
  const cycles = new Map<Gem, string[]>();
  const trail = new Set<Gem>();
  const visit = (gem: Gem): void => {
    if (ordered.has(gem)) return;
    trail.add(gem);
    for (const ref of gem.inputs) {
      const above = find(ref);
      if (above && trail.has(above))
        cycles.set(
          gem,
          [...trail]
            .slice([...trail].indexOf(above))
            .map(({ id }) => id)
            .reverse(),
        );
      else if (above) visit(above);
    }
    trail.delete(gem);
    ordered.add(gem);
  };
  graph.gems.forEach(visit);
  return { gems: [...ordered], cycles };
}

/** The ids of a gem and of everything that it reads, directly or not. */
export function upstreamIds(graph: Graph, id: string): Set<string> {
  const find = gemFinder(graph);
  const ids = new Set([id]);
  for (const current of ids) {
    for (const above of find(current)?.inputs.map(find) ?? []) if (above) ids.add(above.id);
  }
  return ids;
}
