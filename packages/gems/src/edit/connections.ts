import { gemFinder, outputRefs, upstreamIds } from '../analysis/graph';
import type { Gem, Pipeline } from '../model';
import { kindOf } from '../kinds/registry';

/** An edge, from an output to one port of a gem. */
export interface Connection {
  /** As in `inputs`: a gem's id, or `id.port`. */
  readonly from: string;
  readonly to: string;
  readonly port: number;
}

/** Of several gems with one id, which is an error, every edit means the first, as edges and the analysis do. */
export function updateGem(pipeline: Pipeline, id: string, change: (gem: Gem) => Gem): Pipeline {
  const first = pipeline.gems.findIndex((gem) => gem.id === id);
  return { ...pipeline, gems: pipeline.gems.map((gem, index) => (index === first ? change(gem) : gem)) };
}

/** Named ports keep their places when one is open. Others close ranks. */
export function withInputs(gem: Gem, inputs: readonly string[]): Gem {
  const kept = kindOf(gem).inputs.labels ? inputs.slice(0, inputs.findLastIndex(Boolean) + 1) : inputs.filter(Boolean);
  const isSame = kept.length === gem.inputs.length && kept.every((ref, port) => ref === gem.inputs[port]);
  return isSame ? gem : { ...gem, inputs: kept };
}

/** Rewrites the refs that every gem reads. An empty ref opens the port. */
export function mapInputs(pipeline: Pipeline, change: (ref: string) => string): Pipeline {
  return { ...pipeline, gems: pipeline.gems.map((gem) => withInputs(gem, gem.inputs.map(change))) };
}

/** How many input ports to draw: a gem that takes more always shows a free one. */
export function inputPortCount(gem: Gem): number {
  const { min, max } = kindOf(gem).inputs;
  return Math.max(min, Math.min(max, gem.inputs.length + 1));
}

export function connectionsOf(pipeline: Pipeline): Connection[] {
  return pipeline.gems.flatMap(({ id, inputs }) =>
    inputs.flatMap((from, port) => (from ? [{ from, to: id, port }] : [])),
  );
}

/** Why the edge cannot be drawn, or undefined if it can. */
export function connectionRefusal(pipeline: Pipeline, { from, to, port }: Connection): string | undefined {
  const find = gemFinder(pipeline);
  const [source, target] = [find(from), find(to)];
  if (!source || !outputRefs(source).includes(from)) return `${from} has no output to connect.`;
  if (!target || port >= kindOf(target).inputs.max) return `${to} has no such input.`;
  return upstreamIds(pipeline, source.id).has(to) ? `That would make a loop: ${to} would feed itself.` : undefined;
}

export function canConnect(pipeline: Pipeline, connection: Connection): boolean {
  return connectionRefusal(pipeline, connection) === undefined;
}

function setInput(pipeline: Pipeline, to: string, port: number, ref: string): Pipeline {
  return updateGem(pipeline, to, (gem) => {
    const length = Math.max(gem.inputs.length, port + 1);
    return withInputs(
      gem,
      Array.from({ length }, (_, index) => (index === port ? ref : (gem.inputs[index] ?? ''))),
    );
  });
}

/** Replaces whatever the port read. An edge that cannot be drawn changes nothing. */
export function connect(pipeline: Pipeline, connection: Connection): Pipeline {
  return canConnect(pipeline, connection)
    ? setInput(pipeline, connection.to, connection.port, connection.from)
    : pipeline;
}

export function disconnect(pipeline: Pipeline, ...edges: readonly Pick<Connection, 'to' | 'port'>[]): Pipeline {
  return edges
    .toSorted((a, b) => b.port - a.port)
    .reduce((result, { to, port }) => setInput(result, to, port, ''), pipeline);
}

/** Routes an edge through a gem, by its first input and first output. Changes nothing if the gem lacks either. */
export function insertOnEdge(pipeline: Pipeline, id: string, edge: Connection): Pipeline {
  const gem = gemFinder(pipeline)(id);
  const [output] = gem ? outputRefs(gem) : [];
  const into = { from: edge.from, to: id, port: 0 };
  if (output === undefined || !canConnect(pipeline, into)) return pipeline;
  const fed = connect(pipeline, into);
  const onward = { ...edge, from: output };
  return canConnect(fed, onward) ? connect(fed, onward) : pipeline;
}
