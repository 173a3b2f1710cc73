import { counted, type SourceFacts } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Hint, Section } from '../fields/layout';
import styles from './source.module.css';

export function MalformedRows({ count, rows }: NonNullable<SourceFacts['malformed']>): ReactElement {
  return (
    <Section title={counted(count, 'malformed row')}>
      <ul className={styles.malformed} tabIndex={0} aria-label="Malformed rows">
        {rows.map(({ place, reason, text }, index) => (
          <li key={index}>
            <span>
              <strong>{place}</strong> {reason}
            </span>
            <code>{text}</code>
          </li>
        ))}
      </ul>
      {count > rows.length && <Hint>The first {rows.length} are shown.</Hint>}
    </Section>
  );
}
