import { useId, useState, type FormEvent, type ReactElement } from 'react';
import { useUnsavedText } from './unsaved-text';
import { Button } from './Button';
import { Dialog } from './Dialog';
import { Field } from './Field';
import { TextInput } from './inputs';
import { messageOf } from './toasts';

interface NameDialogProps {
  readonly title: string;
  readonly initialName: string;
  readonly confirmLabel: string;
  /** Why a name cannot be taken, or undefined if it can. */
  refusal?(name: string): string | undefined;
  /** What it throws is shown at the field. */
  onConfirm(name: string): unknown;
  onClose(): void;
}

/** Asks for a name. It is open for as long as it is mounted. */
export function NameDialog(props: NameDialogProps): ReactElement {
  const { title, initialName, confirmLabel, refusal, onConfirm, onClose } = props;
  const formId = useId();
  const [text, setText] = useState(initialName);
  const [attempt, setAttempt] = useState<{ isBusy?: boolean; failure?: string }>({});
  const name = text.trim();
  const problem = name === '' ? 'Give it a name.' : refusal?.(name);
  useUnsavedText(text !== initialName);

  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    if (problem || attempt.isBusy) return;
    setAttempt({ isBusy: true });
    try {
      await onConfirm(name);
      onClose();
    } catch (error) {
      setAttempt({ failure: messageOf(error) });
    }
  };
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId} disabled={Boolean(problem)} busy={attempt.isBusy}>
        {confirmLabel}
      </Button>
    </>
  );
  return (
    <Dialog title={title} footer={footer} onClose={onClose}>
      <form id={formId} onSubmit={submit}>
        <Field label="Name" error={problem ?? attempt.failure}>
          <TextInput value={text} onChange={setText} />
        </Field>
      </form>
    </Dialog>
  );
}
