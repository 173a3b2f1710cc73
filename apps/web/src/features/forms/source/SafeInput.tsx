import { useRef, useState, type ReactElement } from 'react';
import { TextInput } from '../../../ui';
import { useUnsavedText } from '../../../ui/unsaved-text';
import { Problem, useControlMarks, type ControlProps } from '../fields';
import { labelled } from '../fields/ConfigField';
import { LOCATION_GUARD, type SecretGuard } from './secret-guards';

export function Refusal({ reason }: { readonly reason: string }): ReactElement {
  return (
    <Problem severity="error" role="alert">
      Not saved. {reason}
    </Problem>
  );
}

/**
 * A path or a URL. Text that may yet turn out to hold a password is saved only on leaving the field. Text that does hold
 * one stays in the field, and the pipeline keeps what it had before the typing began.
 */
export function SafeInput(props: ControlProps<string> & { readonly guard?: SecretGuard }): ReactElement {
  const { path, label, value, placeholder, guard = LOCATION_GUARD, onChange } = props;
  const marks = useControlMarks(path);
  const valueAtFocus = useRef(value);
  // It gives way to a value that comes from elsewhere, such as undo.
  const [draft, setDraft] = useState<{ text: string; over: string }>();
  const unsaved = draft?.over === value ? draft.text : undefined;
  const refusal = unsaved === undefined ? undefined : guard.refusal(unsaved);

  const save = (text: string): void => {
    setDraft(undefined);
    onChange(text);
  };
  const type = (text: string): void => {
    const isRefused = guard.refusal(text) !== undefined;
    if (!isRefused && !guard.isUnsettled(text)) return save(text);
    const kept = isRefused ? valueAtFocus.current : value;
    setDraft({ text, over: kept });
    if (kept !== value) onChange(kept);
  };
  const finish = (): void => {
    if (unsaved !== undefined && !refusal) save(unsaved);
  };
  useUnsavedText(unsaved !== undefined, { finish, refusal });
  return (
    <>
      <TextInput
        mono
        aria-label={label}
        placeholder={placeholder}
        value={unsaved ?? value}
        onChange={type}
        onFocus={() => (valueAtFocus.current = value)}
        onBlur={finish}
        onKeyDown={({ key }) => key === 'Enter' && finish()}
        {...marks}
        {...(refusal && { 'aria-invalid': true })}
      />
      {refusal && <Refusal reason={refusal} />}
    </>
  );
}

export const SafeField = labelled(SafeInput);
