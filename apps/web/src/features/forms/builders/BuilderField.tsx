import { pathKey } from '@gemline/gems';
import { useState, type ComponentProps, type FocusEvent, type ReactElement, type ReactNode } from 'react';
import { Segmented } from '../../../ui';
import { usePreferences } from '../../../ui/page/preferences';
import { ExpressionField } from '../expression/ExpressionField';
import styles from './builders.module.css';
import { useVocabularyAt, VocabularyContext, type BuilderVocabulary, type VocabularyOptions } from './vocabulary';

export type BuilderProps = ComponentProps<typeof ExpressionField> & VocabularyOptions;

interface BuilderFieldProps<Model> extends BuilderProps {
  /** Undefined for text that only SQL can show. */
  read(text: string, vocabulary: BuilderVocabulary): Model | undefined;
  children(model: Model, vocabulary: BuilderVocabulary): ReactNode;
}

/** A field of SQL, shown as controls unless the user prefers the SQL. It changes the text only when a control is used. */
export function BuilderField<Model>({ read, children, ...props }: BuilderFieldProps<Model>): ReactElement {
  const vocabulary = useVocabularyAt(props.path, props);
  const showsSql = usePreferences((state) => state.showsSql);
  // Text that is being mended stays text until the field is left.
  const [isTyping, setTyping] = useState(false);
  const leave = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    if (!currentTarget.contains(relatedTarget) && !relatedTarget?.closest('[role=dialog]')) setTyping(false);
  };
  const model = showsSql || isTyping ? undefined : read(props.value, vocabulary);
  if (model === undefined) {
    return (
      <div onFocus={() => setTyping(!showsSql)} onBlur={leave}>
        <ExpressionField {...props} columns={vocabulary.schemas} />
      </div>
    );
  }
  return (
    <div role="group" aria-label={props.label} className={styles.builder} data-path={pathKey(props.path)}>
      <VocabularyContext value={vocabulary}>{children(model, vocabulary)}</VocabularyContext>
    </div>
  );
}

const MODES = [
  { value: 'builder', label: 'Builder' },
  { value: 'sql', label: 'SQL' },
] as const;

export function ModeSwitch(): ReactElement {
  const showsSql = usePreferences((state) => state.showsSql);
  return (
    <Segmented<'builder' | 'sql'>
      size="sm"
      label="Show expressions as"
      options={MODES}
      value={showsSql ? 'sql' : 'builder'}
      onChange={(mode) => usePreferences.setState({ showsSql: mode === 'sql' })}
    />
  );
}
