import {
  counted,
  detectedConfig,
  FORMAT_LABELS,
  formatNamed,
  outputSchema,
  productionFormat,
  type Diagnostic,
  type SourceConfig,
  type SourceFacts,
} from '@gemline/gems';
import { FileCheck, RefreshCw, Save } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, Notice } from '../../../ui';
import { FormBody, Hint, Section, useClaimed } from '../fields';
import { FilePicker } from './FilePicker';
import { LayoutOptions } from './LayoutOptions';
import { hasProductionLocation, type SourcePartProps } from './source-part';
import styles from './source.module.css';
import { useFileTask, type FileTask } from './use-file-task';

interface CleanCopyNoticeProps {
  readonly config: SourceConfig;
  readonly reason: string;
  readonly task: FileTask;
}

const asksForCopy = ({ code }: Diagnostic): boolean => code === 'needs-clean-copy';

/** Takes the place of the warning `needs-clean-copy`, with the button that settles it. */
function CleanCopyNotice({ config, reason, task }: CleanCopyNoticeProps): ReactElement {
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

function MalformedRows({ count, rows }: NonNullable<SourceFacts['malformed']>): ReactElement {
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

export function FileTab(props: SourcePartProps): ReactElement {
  const { gemId, config, facts, onChange } = props;
  const task = useFileTask(gemId);
  const { reading, copyReason, malformed } = facts ?? {};
  const format = reading?.format ?? formatNamed(config.format);
  const needsCopy = copyReason !== undefined && (productionFormat(config) ?? format) === format;
  const isSaved = config.schema !== undefined;
  const detectAgain = (): void => {
    const { path, samplePath } = config;
    const fresh = hasProductionLocation(config) ? { ...config, schema: undefined } : { format: '', path, samplePath };
    task.run(({ detect }) => detect(fresh));
  };

  return (
    <FormBody>
      <FilePicker {...props} task={task} />
      {!config.path && !config.samplePath && (
        <Hint>You can also drop a file on the canvas, or paste cells from a spreadsheet there.</Hint>
      )}
      {needsCopy && <CleanCopyNotice config={config} reason={copyReason} task={task} />}
      {malformed && <MalformedRows {...malformed} />}
      {facts && reading && (
        <div className={styles.summary}>
          <span>
            <strong>{FORMAT_LABELS[reading.format]}</strong>, {counted(outputSchema(reading).length, 'column')}
            {isSaved ? '' : ', not yet saved in the gem'}
          </span>
          {isSaved ? (
            <Button size="sm" variant="ghost" icon={RefreshCw} onClick={detectAgain}>
              Detect again
            </Button>
          ) : (
            <Button size="sm" icon={Save} onClick={() => onChange(detectedConfig(config, facts))}>
              Save as detected
            </Button>
          )}
        </div>
      )}
      {(format === 'csv' || format === 'json' || format === 'xlsx') && <LayoutOptions {...props} format={format} />}
    </FormBody>
  );
}
