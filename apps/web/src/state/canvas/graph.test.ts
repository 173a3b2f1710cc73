import { createGem, type Pipeline } from '@gemline/gems';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NOTHING } from '../document/selection';
import { allBoxes, COLUMN_STEP, insertBetween, moveBy, neighbour, settle } from './arrange';
import { nodeId, toEdges, toNodes } from './flow-elements';
import { nextInputPort, portsOf } from './ports';
import { pipelineOf } from './testing/test-pipeline';

const only = (id: string) => ({ ...NOTHING, gems: [id] });
const layout = ({ gems }: Pipeline) =>
  gems.map(({ id, position, inputs }) => [id, position!.x, position!.y, ...inputs]);

describe('nodes and edges', () => {
  const chain = pipelineOf(['a', 'Table', 0, 0], ['b', 'Filter', 272, 0, 'a'], ['c', 'Limit', 544, 0, 'b']);

  it('are the same objects after a move, but for the node that moved', () => {
    const [nodes, edges] = [toNodes(chain, NOTHING, []), toEdges(chain, NOTHING, [])];
    const moved = moveBy(chain, only('b'), { x: 0, y: 40 });
    expect(toNodes(moved, NOTHING, nodes).map((node, index) => node === nodes[index])).toEqual([true, false, true]);
    expect(toEdges(moved, NOTHING, edges).map((edge, index) => edge === edges[index])).toEqual([true, true]);
  });

  it('leave out an edge to an output or a port that is not there', () => {
    const broken = pipelineOf(
      ['a', 'Table', 0, 0],
      ['b', 'Filter', 0, 0, 'gone', 'a'],
      ['c', 'Filter', 0, 0, 'a.port'],
    );
    expect(toEdges(broken, NOTHING, [])).toEqual([]);
  });

  it('have ids that are safe in a selector, and differ when the names do', () => {
    const name = fc.string({ unit: fc.constantFrom('a', '-', '4', '5', '"', '\\', '\n', '\ud800') });
    const holds = fc.property(name, name, (a, b) => {
      expect(nodeId('gem', a)).toMatch(/^[\w-]+$/);
      expect(nodeId('gem', a) === nodeId('gem', b)).toBe(a === b);
    });
    fc.assert(holds, { seed: 1 });
  });
});

describe('ports', () => {
  it('fill from the first open one', () => {
    const join = createGem('Join', pipelineOf());
    expect(portsOf(join)).toEqual({ inputs: ['left', 'right'], outputs: [''] });
    expect([[], ['a'], ['', 'b'], ['a', 'b']].map((inputs) => nextInputPort({ ...join, inputs }))).toEqual([
      0, 1, 0, 1,
    ]);
    expect(nextInputPort(createGem('Source', pipelineOf()))).toBeUndefined();
  });
});

describe('arranging', () => {
  it('settles a new gem where it covers no other', () => {
    const coordinate = fc.integer({ min: -300, max: 300 });
    const holds = fc.property(fc.array(fc.tuple(coordinate, coordinate)), (points) => {
      const crowded = pipelineOf(
        ['new', 'Join', 0, 0],
        ...points.map(([x, y], index) => [`g${index}`, 'Filter', x, y] as const),
      );
      const settled = settle(crowded, only('new'));
      const [own, ...others] = allBoxes(settled);
      const covered = others.filter(
        (other) =>
          Math.abs(other.x - own.x) < own.width && other.y < own.y + own.height && own.y < other.y + other.height,
      );
      expect(covered).toEqual([]);
      expect(settled.gems.slice(1)).toEqual(crowded.gems.slice(1));
    });
    fc.assert(holds, { seed: 1 });
  });

  it('makes room for a gem that is inserted into a short edge', () => {
    const before = pipelineOf(['a', 'Table', 0, 0], ['b', 'Limit', COLUMN_STEP, 0, 'a'], ['new', 'Filter', 130, 10]);
    expect(layout(insertBetween(before, 'new', { from: 'a', to: 'b', port: 0 }))).toEqual([
      ['a', 0, 0],
      ['b', 2 * COLUMN_STEP, 0, 'new'],
      ['new', COLUMN_STEP, 0, 'a'],
    ]);
  });

  it('prefers the neighbour that is in line to one that is nearer but aside', () => {
    const [inLine, aside] = [{ position: { x: 300, y: 0 } }, { position: { x: 100, y: 200 } }];
    expect(neighbour([aside, inLine], { x: 0, y: 0 }, { x: 1, y: 0 })).toBe(inLine);
    expect(neighbour([aside, inLine], { x: 0, y: 0 }, { x: 0, y: 1 })).toBe(aside);
    expect(neighbour([aside, inLine], { x: 0, y: 0 }, { x: -1, y: 0 })).toBeUndefined();
  });
});
