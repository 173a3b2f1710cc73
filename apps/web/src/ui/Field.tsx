import { createContext, use, useId, type ReactElement, type ReactNode } from 'react';
import styles from './Field.module.css';

interface ControlAttributes {
  readonly id?: string;
  readonly 'aria-labelledby'?: string;
  readonly 'aria-describedby'?: string;
  readonly 'aria-invalid'?: boolean;
}

const FieldContext = createContext<ControlAttributes>({});

/** What ties a control to the Field around it, if there is one. */
export function useFieldControl(): ControlAttributes {
  return use(FieldContext);
}

interface FieldProps {
  readonly label: ReactNode;
  readonly hint?: ReactNode;
  /** Takes the hint's place, and marks the control as invalid. */
  readonly error?: ReactNode;
  /** One control. */
  readonly children: ReactNode;
}

export function Field({ label, hint, error, children }: FieldProps): ReactElement {
  const id = useId();
  const note = error || hint;
  const control: ControlAttributes = {
    id,
    'aria-labelledby': `${id}-label`,
    'aria-describedby': note ? `${id}-note` : undefined,
    'aria-invalid': error ? true : undefined,
  };
  return (
    <div className={styles.field}>
      <label id={`${id}-label`} htmlFor={id} className={styles.label}>
        {label}
      </label>
      <FieldContext value={control}>{children}</FieldContext>
      {note && (
        <div id={`${id}-note`} className={error ? styles.error : styles.hint}>
          {note}
        </div>
      )}
    </div>
  );
}
