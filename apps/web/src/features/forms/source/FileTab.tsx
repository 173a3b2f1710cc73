import { FORMAT_LABELS, counted, detectedConfig, formatNamed, outputSchema, productionFormat } from '@gemline/gems';
import { RefreshCw, Save } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../../ui';
import { FormBody, Hint } from '../fields/layout';
import { CleanCopyNotice } from './CleanCopyNotice';
import { FilePicker } from './FilePicker';
import { LayoutOptions } from './LayoutOptions';
import { MalformedRows } from './MalformedRows';
import { hasProductionLocation, type SourcePartProps } from './source-part';
import styles from './source.module.css';
import { useFileTask } from './use-file-task';

export function FileTab({ gemId, ...props }: SourcePartProps & { readonly gemId: string }): ReactElement {
  const { config, facts, onChange } = props;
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
