import type { ReactElement } from 'react';
import styles from '../fields/fields.module.css';
import { FormBody, Section } from '../fields/layout';
import type { FormProps } from '../fields/binding';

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
