import type { GemDraft } from '../emit/draft';
import type { Comment } from '../syntax/split-script';

/** By gem id. A comment on a line of its own goes with what follows it, and any other with what precedes it. */
export function commentsByGem(comments: readonly Comment[], gems: readonly GemDraft[]): Map<string, string> {
  const anchors = gems.flatMap(({ id, anchors: places }) => places.map((at) => ({ id, at })));
  anchors.sort((first, second) => first.at - second.at);
  const texts = new Map<string, string>();
  for (const { text, start, isTrailing } of comments) {
    const [before, after] = [anchors.findLast(({ at }) => at < start), anchors.find(({ at }) => at > start)];
    const id = (isTrailing ? (before ?? after) : (after ?? before))?.id ?? gems.at(-1)?.id;
    if (id !== undefined) texts.set(id, texts.has(id) ? `${texts.get(id)}\n${text}` : text);
  }
  return texts;
}
