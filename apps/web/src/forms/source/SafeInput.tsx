import { SECRET_ADVICE, holdsSecret } from '@gemline/gems';
import { useState, type ReactElement } from 'react';
import { TextControl, type ControlProps } from '../fields/controls';
import styles from './source.module.css';

export function SecretRefusal(): ReactElement {
  return (
    <p className={styles.refusal} role="alert">
      Not saved. {SECRET_ADVICE}
    </p>
  );
}

/** A path or a URL. Text with a password in it stays in the field, and is not saved. */
export function SafeInput({ value, onChange, ...rest }: ControlProps<string>): ReactElement {
  const [refused, setRefused] = useState<string>();
  const type = (text: string): void => {
    const isSecret = holdsSecret('url', text);
    setRefused(isSecret ? text : undefined);
    // What was saved a keystroke ago may hold the password too, as in user:password before its @.
    onChange(isSecret ? '' : text);
  };
  return (
    <>
      <TextControl value={refused ?? value} onChange={type} {...rest} />
      {refused !== undefined && <SecretRefusal />}
    </>
  );
}
