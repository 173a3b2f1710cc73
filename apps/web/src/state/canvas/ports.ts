import { inputPortCount, kindOf, NODE_SPACING, outputPorts, outputRefs, type Gem, type NodeSize } from '@gemline/gems';

const PORT_HEIGHT = 20;

/** A label for each port. A gem's only port on a side needs none, and has ''. */
export interface Ports {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

export function portsOf(gem: Gem): Ports {
  const count = inputPortCount(gem);
  const { labels, max } = kindOf(gem).inputs;
  return {
    inputs: Array.from({ length: count }, (_, port) => labels?.[port] ?? (max > 1 ? `in${port}` : '')),
    outputs: outputPorts(gem) ?? outputRefs(gem).map(() => ''),
  };
}

/** Labelled ports take a row each, below the gem's name. */
export function gemSize(gem: Gem): NodeSize {
  const { inputs, outputs } = portsOf(gem);
  const rows = Math.max(...[inputs, outputs].map((labels) => (labels.some(Boolean) ? labels.length : 0)));
  return { width: NODE_SPACING.width, height: NODE_SPACING.height + rows * PORT_HEIGHT };
}

/** Where a new edge into a gem goes: its first open port, or else its last. Undefined if it takes no input. */
export function nextInputPort(gem: Gem): number | undefined {
  const { inputs } = portsOf(gem);
  const open = inputs.findIndex((_, port) => !gem.inputs[port]);
  return inputs.length === 0 ? undefined : open < 0 ? inputs.length - 1 : open;
}

/** It has an input and an output, so it can go in the middle of an edge. */
export function passesRows(gem: Pick<Gem, 'type'>): boolean {
  const { inputs, sink } = kindOf(gem);
  return inputs.max > 0 && !sink;
}
