import type { Page } from '../../../workers/protocol/page';
import { contains, sizeOf } from '../view/cursor';

/** What a row is to the inspected cell. */
export interface RowParts {
  readonly current: boolean;
  readonly partition: boolean;
  readonly peer: boolean;
  readonly frame: boolean;
  readonly picked: boolean;
  /** Only in a grouped grid, where a frame's rows are neighbours. */
  readonly opensFrame: boolean;
  readonly closesFrame: boolean;
}

/** A row is its own peer, and without an order all rows are. Neither is worth lighting up. */
export function hasTies({ inspection, window }: Page): boolean {
  return (
    inspection !== undefined && window !== undefined && window.orderColumns.length > 0 && sizeOf(inspection.peers) > 1
  );
}

export function rowParts(page: Page, position: number | undefined): RowParts | undefined {
  const { inspection } = page;
  if (!inspection || position === undefined) return undefined;
  const frame = contains(inspection.frame, position);
  const isOutlined = frame && page.groupCount !== undefined;
  return {
    current: position === inspection.position,
    partition: contains(inspection.partition, position),
    peer: hasTies(page) && contains(inspection.peers, position),
    frame,
    picked: position === inspection.picked,
    opensFrame: isOutlined && position === inspection.frame.start,
    closesFrame: isOutlined && position === inspection.frame.end - 1,
  };
}

/** The cells that take part in the calculation: its result, the values that it read or picked, and the keys that tie. */
export function cellPart(
  { window }: Page,
  parts: RowParts | undefined,
  column: string,
): 'result' | 'picked' | 'read' | 'tie' | undefined {
  if (!window || !parts) return undefined;
  if (parts.current && column === window.column) return 'result';
  const isArgument = window.argumentColumns.includes(column);
  if (parts.picked && isArgument) return 'picked';
  if (parts.peer && window.orderColumns.includes(column)) return 'tie';
  return parts.frame && isArgument ? 'read' : undefined;
}

export type KeyRole = 'partition' | 'order';

export function columnRole({ window }: Page, column: string): KeyRole | undefined {
  if (window?.partitionColumns.includes(column)) return 'partition';
  return window?.orderColumns.includes(column) ? 'order' : undefined;
}
