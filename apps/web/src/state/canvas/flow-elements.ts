import {
  connectionsOf,
  gemFinder,
  inputPortCount,
  outputRefs,
  type Connection,
  type Gem,
  type Note,
  type Pipeline,
} from '@gemline/gems';
import type { Edge, Node } from '@xyflow/react';
import type { Selection } from '../document/selection';
import { noteSize } from './notes';

export type GemNodeType = Node<{ gem: Gem }, 'gem'>;
export type NoteNodeType = Node<{ note: Note }, 'note'>;
export type FlowNode = GemNodeType | NoteNodeType;
export type FlowEdge = Edge<{ connection: Connection }, 'flow'> & { data: { connection: Connection } };

/** The element inside React Flow's wrapper has the id, the role and the name. */
const PLAIN_WRAPPER = { 'aria-roledescription': undefined };

/** React Flow pastes ids into CSS selectors, so a name with a quote or a backslash must not reach it. */
export function nodeId(type: 'gem' | 'note', id: string): string {
  return `${type}-${id.replace(/\W/g, (character) => `-${character.charCodeAt(0)}-`)}`;
}

function edgeId({ to, port }: Connection): string {
  return `${nodeId('gem', to)}-in-${port}`;
}

function byId<Item extends { id: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

function gemNode(gem: Gem, selected: boolean, previous: Map<string, FlowNode>): FlowNode {
  const id = nodeId('gem', gem.id);
  const old = previous.get(id);
  if (old?.type === 'gem' && old.data.gem === gem) return old.selected === selected ? old : { ...old, selected };
  const position = gem.position ?? { x: 0, y: 0 };
  return { id, type: 'gem', data: { gem }, position, selected, measured: old?.measured, domAttributes: PLAIN_WRAPPER };
}

function noteNode(note: Note, selected: boolean, previous: Map<string, FlowNode>): FlowNode {
  const id = nodeId('note', note.id);
  const old = previous.get(id);
  if (old?.type === 'note' && old.data.note === note) return old.selected === selected ? old : { ...old, selected };
  return {
    id,
    type: 'note',
    data: { note },
    position: note.position,
    ...noteSize(note),
    selected,
    measured: old?.measured,
    domAttributes: PLAIN_WRAPPER,
  };
}

/** The canvas's nodes. One that has not changed is the same object as before, so that it is not rendered again. */
export function toNodes(pipeline: Pipeline, selection: Selection, before: readonly FlowNode[]): FlowNode[] {
  const previous = byId(before);
  const [gems, notes] = [new Set(selection.gems), new Set(selection.notes)];
  // A file may give two notes one id, and React Flow needs each id once.
  const nodes = byId([
    ...(pipeline.notes ?? []).map((note) => noteNode(note, notes.has(note.id), previous)),
    ...pipeline.gems.map((gem) => gemNode(gem, gems.has(gem.id), previous)),
  ]);
  return [...nodes.values()];
}

/** The same for edges. A ref that names no output is a diagnostic, and has no edge. */
export function toEdges(pipeline: Pipeline, selection: Selection, before: readonly FlowEdge[]): FlowEdge[] {
  const previous = byId(before);
  const find = gemFinder(pipeline);
  const selectedIds = new Set(selection.edges.map(edgeId));
  const edges = connectionsOf(pipeline).flatMap((connection): FlowEdge[] => {
    const [source, target] = [find(connection.from), find(connection.to)];
    const output = source ? outputRefs(source).indexOf(connection.from) : -1;
    if (!source || !target || output < 0 || connection.port >= inputPortCount(target)) return [];
    const id = edgeId(connection);
    const [selected, sourceHandle, old] = [selectedIds.has(id), String(output), previous.get(id)];
    if (old?.data.connection.from === connection.from && old.sourceHandle === sourceHandle && old.selected === selected)
      return [old];
    return [
      {
        id,
        type: 'flow',
        data: { connection },
        source: nodeId('gem', source.id),
        sourceHandle,
        target: nodeId('gem', target.id),
        targetHandle: String(connection.port),
        selected,
        ariaLabel: `${connection.from} to ${connection.to}`,
      },
    ];
  });
  return [...byId(edges).values()];
}

export function selectionOf(nodes: readonly FlowNode[], edges: readonly FlowEdge[] = []): Selection {
  return {
    gems: nodes.flatMap((node) => (node.type === 'gem' ? [node.data.gem.id] : [])),
    notes: nodes.flatMap((node) => (node.type === 'note' ? [node.data.note.id] : [])),
    edges: edges.map(({ data }) => data.connection),
  };
}
