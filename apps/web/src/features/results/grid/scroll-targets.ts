import type { Page } from '../../../workers/protocol/page';
import { lineAt } from '../view/cursor';
import type { Reveal } from '../view/use-table-view';
import type { LineScale } from './geometry';

/** How far down the screen a row goes when its partition's heading is out of reach. Most frames lie above their row. */
const USUAL_DEPTH = 0.6;

function topLineAround(page: Page, line: number, screen: number): number {
  const row = lineAt(page, line);
  const linesFromHeading = row?.kind === 'row' && page.groupCount !== undefined ? row.number : Infinity;
  return Math.max(0, line - (linesFromHeading < screen ? linesFromHeading : Math.floor(screen * USUAL_DEPTH)));
}

/** The lines just outside the frame. While it slides the page is a step behind, but its shape is much the same. */
function linesAroundFrame({ inspection, groupCount }: Page, line: number): number[] {
  if (!inspection || groupCount === undefined) return [];
  const { frame, position } = inspection;
  return [line + frame.end - position, line + frame.start - position - 1];
}

/** Shows the line, then its neighbours, then as much of its frame as fits. */
export function scrollTopFor({ line, as }: Reveal, page: Page, scale: LineScale, scrollTop: number): number {
  if (line === undefined) return scrollTop;
  const start = as === 'partition' ? scale.scrollToTopOf(topLineAround(page, line, scale.linesPerScreen)) : scrollTop;
  const leastImportantFirst = [...linesAroundFrame(page, line), line + 1, line - 1, line];
  return leastImportantFirst.reduce((top, shown) => scale.scrollToShow(shown, top), start);
}
