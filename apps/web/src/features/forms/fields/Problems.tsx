import { applyFix, isAdvice, pathKey, type ConfigPath, type Diagnostic, type Severity } from '@gemline/gems';
import { WandSparkles } from 'lucide-react';
import { useCallback, type ComponentProps, type ReactElement } from 'react';
import { useEditor } from '../../../state';
import { Button, ToneIcon } from '../../../ui';
import styles from './fields.module.css';
import { isWithin, useClaimed } from './form-context';
import { Buttons } from './layout';

export function FixButtons({
  diagnostic: { gem, fixes = [] },
}: {
  readonly diagnostic: Diagnostic;
}): ReactElement | null {
  const edit = useEditor((state) => state.edit);
  if (gem === undefined) return null;
  return (
    <>
      {fixes.map((fix) => (
        <Button
          key={fix.label}
          size="sm"
          icon={WandSparkles}
          className={styles.fix}
          title={fix.label}
          onClick={() => edit((pipeline) => applyFix(pipeline, gem, fix))}
        >
          <span className="truncate">{fix.label}</span>
        </Button>
      ))}
    </>
  );
}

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
