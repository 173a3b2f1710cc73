import { SECRET_ADVICE, holdsSecret, type OptionsConfig } from '@gemline/gems';
import { useState, type ReactElement } from 'react';
import { Field, TextArea } from '../../ui';
import { parseOptionLines, printOptionLines } from './option-lines';
import { Refusal } from './SafeInput';

interface SparkOptionsProps {
  readonly options: OptionsConfig | undefined;
  /** Whether an option has a control of its own, and so is not listed here. */
  hasField(name: string): boolean;
  onChange(options: OptionsConfig): void;
}

/** The options that have no control of their own. They are saved on leaving the field, and never with a secret in them. */
export function SparkOptions({ options = {}, hasField, onChange }: SparkOptionsProps): ReactElement {
  const [draft, setDraft] = useState<string>();
  const entries = Object.entries(options);
  const typed = parseOptionLines(draft ?? '');
  const hasSecret = typed.some(([name, value]) => holdsSecret(name, value));
  const save = (): void => {
    if (draft === undefined || hasSecret) return;
    onChange(Object.fromEntries([...entries.filter(([name]) => hasField(name)), ...typed]));
    setDraft(undefined);
  };
  const saved = printOptionLines(
    entries.filter(([name]) => !hasField(name)).map(([name, value]) => [name, String(value)]),
  );
  return (
    <div data-path="options">
      <Field label="More Spark options" hint="One name=value a line. ${env:NAME} reads the environment.">
        <TextArea mono rows={3} spellCheck={false} value={draft ?? saved} onChange={setDraft} onBlur={save} />
      </Field>
      {hasSecret && <Refusal reason={SECRET_ADVICE} />}
    </div>
  );
}
