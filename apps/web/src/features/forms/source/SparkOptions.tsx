import { holdsSecret, SECRET_ADVICE, type OptionsConfig } from '@gemline/gems';
import { useRef, useState, type ReactElement } from 'react';
import { Field, TextArea } from '../../../ui';
import { useUnsavedText } from '../../../ui/unsaved-text';
import { Refusal } from './SafeInput';
import { LOCATION_GUARD } from './secret-guards';

type OptionEntry = [name: string, value: string];

/** Whether a line would lose a part of the value, such as a tab for a separator, unless it is written as a JSON string. */
function needsQuotes(value: string): boolean {
  return value !== value.trim() || /[\r\n]/.test(value) || unquoted(value) !== value;
}

/** Quotes that are not needed belong to the value, as in `dbtable="Orders"`. */
function unquoted(text: string): string {
  if (!/^".*"$/.test(text)) return text;
  try {
    const value = JSON.parse(text) as string;
    return needsQuotes(value) ? value : text;
  } catch {
    return text;
  }
}

export function printOptionLines(entries: readonly OptionEntry[]): string {
  return entries.map(([name, value]) => `${name}=${needsQuotes(value) ? JSON.stringify(value) : value}`).join('\n');
}

export function parseOptionLines(text: string): OptionEntry[] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => {
    const [name, ...value] = line.split('=');
    return [name.trim(), unquoted(value.join('=').trim())];
  });
}

interface SparkOptionsProps {
  readonly options: OptionsConfig | undefined;
  /** Whether an option has a control of its own, and so is not listed here. */
  hasField(name: string): boolean;
  onChange(options: OptionsConfig): void;
}

interface Draft {
  readonly text: string;
  /** The saved lines that it stands for. It gives way to others, such as those that undo brings. */
  readonly over: string;
  readonly isSaved: boolean;
}

function refusalOf(text: string): string | undefined {
  const typed = parseOptionLines(text);
  if (typed.some(([name, value]) => holdsSecret(name, value))) return SECRET_ADVICE;
  const names = typed.map(([name]) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  return repeated === undefined ? undefined : `The option ${repeated} is given twice.`;
}

/** The options that have no control of their own. They are saved as they are typed, and never with a secret in them. */
export function SparkOptions({ options = {}, hasField, onChange }: SparkOptionsProps): ReactElement {
  const linesOf = (all: OptionsConfig): string =>
    printOptionLines(Object.entries(all).flatMap(([name, value]) => (hasField(name) ? [] : [[name, String(value)]])));
  const saved = linesOf(options);
  const [lastDraft, setDraft] = useState<Draft>();
  const draft = lastDraft?.over === saved ? lastDraft : undefined;
  const unsaved = draft?.isSaved === false ? draft.text : undefined;
  const refusal = unsaved === undefined ? undefined : refusalOf(unsaved);
  // What has a field is settled on arrival, because a Source's fields depend on the very options that are being typed.
  const listedAtFocus = useRef<readonly string[]>([]);

  const withLines = (text: string): OptionsConfig => {
    const kept = Object.entries(options).filter(([name]) => hasField(name) && !listedAtFocus.current.includes(name));
    return Object.fromEntries([...kept, ...parseOptionLines(text)]);
  };
  // A name such as `user` may be on its way to `userAgent`, and must not replace the value of its own field meanwhile.
  const isUnsettled = (text: string): boolean =>
    parseOptionLines(text).some(
      ([name, value]) => hasField(name) || LOCATION_GUARD.isUnsettled(name) || LOCATION_GUARD.isUnsettled(value),
    );
  const type = (text: string): void => {
    if (refusalOf(text) || isUnsettled(text)) return setDraft({ text, over: saved, isSaved: false });
    const next = withLines(text);
    setDraft({ text, over: linesOf(next), isSaved: true });
    onChange(next);
  };
  const finish = (): void => {
    if (refusal) return;
    if (unsaved !== undefined) onChange(withLines(unsaved));
    setDraft(undefined);
  };
  useUnsavedText(unsaved !== undefined, { finish, refusal });
  return (
    <div data-path="options">
      <Field label="More Spark options" hint="One name=value a line. ${env:NAME} reads the environment.">
        <TextArea
          mono
          rows={3}
          spellCheck={false}
          value={draft?.text ?? saved}
          onChange={type}
          onFocus={() => (listedAtFocus.current = Object.keys(options).filter((name) => !hasField(name)))}
          onBlur={finish}
        />
      </Field>
      {refusal && <Refusal reason={refusal} />}
    </div>
  );
}
