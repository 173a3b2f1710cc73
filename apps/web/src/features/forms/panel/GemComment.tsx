import type { Gem } from '@gemline/gems';
import type { ReactElement } from 'react';
import { useEditor } from '../../../state';
import styles from './panel.module.css';

/** The comment that came with a gem's SQL. */
export function GemComment({ gem: { id, comment } }: { readonly gem: Gem }): ReactElement | undefined {
  const edit = useEditor((state) => state.edit);
  if (comment === undefined) return undefined;
  const change = (text: string): void =>
    edit(
      (pipeline) => ({
        ...pipeline,
        gems: pipeline.gems.map((gem) => (gem.id === id ? { ...gem, comment: text } : gem)),
      }),
      { coalesce: `${id} comment` },
    );
  return (
    <textarea
      className={styles.comment}
      aria-label="Comment"
      placeholder="Comment"
      value={comment}
      onChange={(event) => change(event.target.value)}
    />
  );
}
