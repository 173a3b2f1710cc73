import { holdsSecret, type OptionsConfig } from '@gemline/gems';
import { useState, type ReactElement } from 'react';
import { Field, TextArea } from '../../ui';
import { SecretRefusal } from './SafeInput';

interface SparkOptionsProps {
  readonly options: OptionsConfig;
  onChange(options: OptionsConfig): void;
}

function parseLines(text: string): [name: string, value: string][] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => {
    const [name, ...value] = line.split('=');
    return [name.trim(), value.join('=').trim()];
  });
}

/** Options that go to Spark as they are. They are saved on leaving the field, and never with a secret in them. */
export function SparkOptions({ options, onChange }: SparkOptionsProps): ReactElement {
  const [draft, setDraft] = useState<string>();
  const entries = parseLines(draft ?? '');
  const hasSecret = entries.some(([name, value]) => holdsSecret(name, value));
  const save = (): void => {
    if (draft === undefined || hasSecret) return;
    onChange(Object.fromEntries(entries));
    setDraft(undefined);
  };
  const saved = Object.entries(options).map(([name, value]) => `${name}=${value}`);
  return (
    <div>
      <Field label="More Spark options" hint="One name=value on each line. ${env:NAME} reads an environment variable.">
        <TextArea
          mono
          rows={2}
          spellCheck={false}
          value={draft ?? saved.join('\n')}
          onChange={setDraft}
          onBlur={save}
        />
      </Field>
      {hasSecret && <SecretRefusal />}
    </div>
  );
}
