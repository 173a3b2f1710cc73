import { isAdvice, pathKey, type ConfigPath, type Diagnostic, type Severity } from '@gemline/gems';
import { useCallback, type ComponentProps, type ReactElement } from 'react';
import { ToneIcon } from '../../../ui';
import { FixButtons } from './FixButtons';
import styles from './fields.module.css';
import { isWithin, useClaimed } from './form-context';
import { Buttons } from './layout';

/** One message below a field. */
export function Problem({
  severity,
  children,
  ...rest
}: ComponentProps<'div'> & { readonly severity: Severity }): ReactElement {
  return (
    <div className={styles.problem} data-severity={severity} {...rest}>
      <ToneIcon tone={severity} size={13} />
      <div>{children}</div>
    </div>
  );
}

interface ProblemsProps {
  readonly path: ConfigPath;
  /** Leaves out the problems of what the field holds, because its rows show their own. */
  readonly exact?: boolean;
}

/** The messages of one field, or one row of fields. Advice is gathered below the form instead, where no tab hides it. */
export function Problems({ path, exact = false }: ProblemsProps): ReactElement {
  const key = pathKey(path);
  const matches = useCallback(
    (diagnostic: Diagnostic) =>
      !isAdvice(diagnostic) && (exact ? pathKey(diagnostic.path ?? []) === key : isWithin(diagnostic, key)),
    [key, exact],
  );
  return (
    <div className={styles.problems} aria-live="polite">
      {useClaimed(matches).map((diagnostic, index) => (
        <Problem key={index} severity={diagnostic.severity} data-code={diagnostic.code}>
          {diagnostic.message}
          <Buttons>
            <FixButtons diagnostic={diagnostic} />
          </Buttons>
        </Problem>
      ))}
    </div>
  );
}
