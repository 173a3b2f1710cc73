import { pathKey, type ConfigPath, type Diagnostic } from '@gemline/gems';
import { use, useCallback, useLayoutEffect, type ReactElement } from 'react';
import { ToneIcon } from '../../ui';
import { FixButtons } from './FixButtons';
import styles from './fields.module.css';
import { FormContext, isShownAtField, isWithin } from './form-context';

interface ProblemsProps {
  readonly path: ConfigPath;
  /** Leaves out the problems of what the field holds, because its rows show their own. */
  readonly exact?: boolean;
}

/** The messages of one field, or one row of fields. */
export function Problems({ path, exact = false }: ProblemsProps): ReactElement {
  const { diagnostics, claim } = use(FormContext);
  const key = pathKey(path);
  const matches = useCallback(
    (diagnostic: Diagnostic) =>
      isShownAtField(diagnostic) && (exact ? pathKey(diagnostic.path ?? []) === key : isWithin(diagnostic, key)),
    [key, exact],
  );
  useLayoutEffect(() => claim?.(matches), [claim, matches]);
  return (
    <div className={styles.problems} aria-live="polite">
      {diagnostics.filter(matches).map((diagnostic, index) => (
        <div key={index} className={styles.problem} data-severity={diagnostic.severity} data-code={diagnostic.code}>
          <ToneIcon tone={diagnostic.severity} size={13} />
          <div>
            {diagnostic.message}
            <div className={styles.chips}>
              <FixButtons diagnostic={diagnostic} />
            </div>
          </div>
        </div>
      ))}
    </div>
  );
}
