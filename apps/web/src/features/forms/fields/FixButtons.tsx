import { applyFix, type Diagnostic } from '@gemline/gems';
import { WandSparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import { useEditor } from '../../../state/document/provider';
import { Button } from '../../../ui';
import styles from './fields.module.css';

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
