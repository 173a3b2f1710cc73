import { escapeRuntimeText, splitOptions, type SourceConfig } from '@gemline/gems';
import { Upload, X } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { filesApi } from '../../api/files';
import { useFetched } from '../../api/use-fetched';
import { Button, FileButton, IconButton, Menu, ProgressBar, formatBytes } from '../../ui';
import { ConfigField } from '../fields/ConfigField';
import { Columns } from '../fields/layout';
import { SafeInput } from './SafeInput';
import { hasProductionLocation, type SourcePartProps } from './source-part';
import styles from './source.module.css';
import type { FileTask } from './use-file-task';

const FILES_LISTED = 200;

/** Another file starts afresh: the last one's layout and columns say nothing about it. */
function withFile(config: SourceConfig, path: string): SourceConfig {
  if (!hasProductionLocation(config)) return { format: '', path };
  const { format, path: location } = config;
  return { format, path: location, samplePath: path, options: splitOptions(config.options).others };
}

export function FilePicker({ config, onChange, task }: SourcePartProps & { readonly task: FileTask }): ReactElement {
  // A URI that is being typed stays in its field.
  const key = hasProductionLocation({ ...config, path: '' }) ? 'samplePath' : 'path';
  const { data, reload } = useFetched(filesApi.list);
  const isIdle = task.progress === undefined;
  useEffect(() => void (isIdle && reload()), [isIdle, reload]);

  const choose = (path: string): void =>
    task.run(({ detectSource }, pipeline) => detectSource(withFile(config, escapeRuntimeText(path)), pipeline));
  const upload = (files: File[]): void =>
    task.run(async ({ uploadData, detectSource }, pipeline, options) =>
      detectSource(withFile(config, escapeRuntimeText(await uploadData(files, options))), pipeline),
    );
  const items = (data?.files ?? []).slice(0, FILES_LISTED).map(({ path, size }) => ({
    label: `${path} (${formatBytes(size)})`,
    onSelect: () => choose(path),
  }));

  return (
    <div className={styles.stack}>
      <ConfigField path={[key]} label={key === 'path' ? 'File' : 'Sample file'}>
        <SafeInput
          path={[key]}
          placeholder="CSV, JSON, Parquet or Excel"
          value={config[key] ?? ''}
          onChange={(path) => onChange({ ...config, [key]: path })}
        />
      </ConfigField>
      {task.progress === undefined ? (
        <Columns>
          <FileButton
            icon={Upload}
            variant={config[key] ? 'secondary' : 'primary'}
            onFiles={(files) => files.length > 0 && upload(files)}
          >
            Upload a file
          </FileButton>
          <Menu items={items} trigger={<Button disabled={items.length === 0}>Choose a workspace file</Button>} />
        </Columns>
      ) : (
        <div className={styles.progress}>
          <span role="status">{task.progress < 1 ? 'Uploading…' : 'Reading…'}</span>
          <ProgressBar label="Upload" fraction={task.progress} />
          <IconButton size="sm" icon={X} label="Cancel" onClick={task.cancel} />
        </div>
      )}
    </div>
  );
}
