import { StreamLanguage } from '@codemirror/language';
import { scala } from '@codemirror/legacy-modes/mode/clike';
import { python } from '@codemirror/legacy-modes/mode/python';
import { EditorView } from '@codemirror/view';
import { useMemo, type ReactElement } from 'react';
import { classNames } from '../../../ui';
import { useControlMarks, type ControlProps } from '../fields';
import styles from './editor.module.css';
import { useCodeEditor } from './use-code-editor';

const MODES = { python, scala };

export function ScriptEditor({
  path,
  label = '',
  language,
  value,
  onChange,
}: ControlProps<string> & { readonly language: keyof typeof MODES }): ReactElement {
  const changing = useMemo(
    () => [StreamLanguage.define(MODES[language]), EditorView.contentAttributes.of({ 'aria-label': label })],
    [language, label],
  );
  const host = useCodeEditor({ value, changing, onChange, createExtensions: () => [] });
  const marks = useControlMarks(path);
  return (
    <div
      className={classNames(styles.box, styles.tall)}
      data-path={marks['data-path']}
      data-invalid={marks['aria-invalid']}
    >
      <div ref={host} className={styles.editor} />
    </div>
  );
}
