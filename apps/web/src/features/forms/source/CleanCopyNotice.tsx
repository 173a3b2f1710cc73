import type { Diagnostic, SourceConfig } from '@gemline/gems';
import { FileCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, Notice } from '../../../ui';
import { useClaimed } from '../fields/form-context';
import type { FileTask } from './use-file-task';

interface CleanCopyNoticeProps {
  readonly config: SourceConfig;
  readonly reason: string;
  readonly task: FileTask;
}

const asksForCopy = ({ code }: Diagnostic): boolean => code === 'needs-clean-copy';

/** Takes the place of the warning `needs-clean-copy`, with the button that settles it. */
export function CleanCopyNotice({ config, reason, task }: CleanCopyNoticeProps): ReactElement {
  useClaimed(asksForCopy);
  const button = (
    <Button
      size="sm"
      icon={FileCheck}
      disabled={task.progress !== undefined}
      onClick={() => task.run(({ saveCleanCopy }) => saveCleanCopy(config, reason))}
    >
      Save a clean copy
    </Button>
  );
  return (
    <Notice tone="warning" actions={button}>
      Spark cannot read this file as the preview does, because {reason}. The job needs a clean copy. The original is
      kept.
    </Notice>
  );
}
