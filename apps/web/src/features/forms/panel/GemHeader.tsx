import { kindOf, renameGem, renameRefusal, type Gem } from '@gemline/gems';
import { useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { useEditor, useEditorInstance } from '../../../state';
import { classNames } from '../../../ui';
import { GemIcon } from '../../../ui/GemIcon';
import { useUnsavedText } from '../../../ui/unsaved-text';
import styles from './panel.module.css';

/** The gem's type, and its name, which changes when the field is left or Enter is pressed. */
export function GemHeader({ gem, children }: { readonly gem: Gem; readonly children?: ReactNode }): ReactElement {
  const editor = useEditorInstance();
  const [draft, setDraft] = useState<string>();
  const name = draft?.trim() ?? gem.id;
  const refusal = useEditor((state) => (name === gem.id ? undefined : renameRefusal(state.pipeline, gem.id, name)));

  const commit = (): void => {
    if (name !== gem.id) editor.getState().edit((pipeline) => renameGem(pipeline, gem.id, name));
    setDraft(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !refusal) commit();
    if (event.key === 'Escape') setDraft(undefined);
  };
  useUnsavedText(name !== gem.id, { finish: refusal ? undefined : commit });

  return (
    <div className={styles.header}>
      <GemIcon type={gem.type} />
      <div className={styles.titles}>
        <input
          className={styles.name}
          aria-label="Gem name"
          aria-invalid={refusal !== undefined}
          title="Rename this gem"
          spellCheck={false}
          autoComplete="off"
          value={draft ?? gem.id}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
        <span
          title={kindOf(gem).summary}
          className={classNames(styles.subtitle, !refusal && 'truncate')}
          role={refusal && 'alert'}
        >
          {refusal ?? `${gem.type} · ${kindOf(gem).summary}`}
        </span>
      </div>
      {children}
    </div>
  );
}
