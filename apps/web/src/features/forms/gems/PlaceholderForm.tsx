import type { ReactElement } from 'react';
import { FormBody, Section, type FormProps } from '../fields';
import styles from '../fields/fields.module.css';

export function PlaceholderForm({ config }: FormProps<'Placeholder'>): ReactElement {
  return (
    <FormBody>
      <Section title={`Saved as ${config.savedType}`} hint="It is saved back unchanged, with its connections.">
        <pre className={styles.saved} tabIndex={0}>
          {JSON.stringify(config.savedConfig ?? {}, null, 2)}
        </pre>
      </Section>
    </FormBody>
  );
}
