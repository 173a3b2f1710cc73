import { escapeRuntimeText, splitOptions, type SourceConfig } from '@gemline/gems';
import { ChevronDown, Upload, X } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { filesApi } from '../../../api/files';
import { useFetched } from '../../../api/use-fetched';
import { Button, FileButton, formatBytes, IconButton, Menu, ProgressBar, type MenuAction } from '../../../ui';
import type { Detected } from '../../../workers/reader/detect-source';
import { Columns } from '../fields';
import { orElse } from '../fields/binding';
import { withColumnEdits } from './column-edits';
import { SafeField } from './SafeInput';
import { hasProductionLocation, type SourcePartProps } from './source-part';
import styles from './source.module.css';
import type { FileTask } from './use-file-task';

const FILES_LISTED = 200;

/** Another file is detected afresh, since the last one's layout says nothing about it. */
function withFile(config: SourceConfig, file: string): SourceConfig {
  const path = escapeRuntimeText(file);
  if (!hasProductionLocation(config)) return { format: '', path };
  const { format, path: location } = config;
  return { format, path: location, samplePath: path, options: splitOptions(config.options).others };
}

export function FilePicker({ config, field, task }: SourcePartProps & { readonly task: FileTask }): ReactElement {
  // A URI that is being typed stays in its field.
  const key = hasProductionLocation({ ...config, path: '' }) ? 'samplePath' : 'path';
  const { data, reload } = useFetched(filesApi.list);
  const isIdle = task.progress === undefined;
  useEffect(() => void (isIdle && reload()), [isIdle, reload]);

  const open = async (
    detect: (source: SourceConfig) => Promise<Detected>,
    find: () => Promise<string>,
  ): Promise<Detected> => {
    // The last file is read first, as the new one may replace it. If it is gone, its columns are compared by name.
    const unedited = config.schema && (await detect({ ...config, schema: undefined }).catch(() => undefined));
    const detected = await detect(withFile(config, await find()));
    const schema = withColumnEdits(detected.config.schema, config.schema, unedited?.config.schema);
    return { ...detected, config: { ...detected.config, ...(schema && { schema }) } };
  };
  const choose = (path: string): void => task.run(({ detect }) => open(detect, async () => path));
  const send = (chosen: File[]): void => task.run(({ upload, detect }) => open(detect, () => upload(chosen)));
  const files = data?.files ?? [];
  const items: MenuAction[] = files.slice(0, FILES_LISTED).map(({ path, size }) => ({
    label: `${path} (${formatBytes(size)})`,
    onSelect: () => choose(path),
  }));
  if (files.length > FILES_LISTED) {
    items.push({ label: `For the other ${files.length - FILES_LISTED}, type the path`, disabled: true, onSelect() {} });
  }

  return (
    <div className={styles.stack}>
      <SafeField
        label={key === 'path' ? 'File' : 'Sample file'}
        placeholder="CSV, JSON, Parquet or Excel"
        {...orElse(field(key), '')}
      />
      {task.progress === undefined ? (
        <Columns widths="2fr 3fr">
          <FileButton
            icon={Upload}
            variant={config[key] ? 'secondary' : 'primary'}
            onFiles={(chosen) => chosen.length > 0 && send(chosen)}
          >
            Upload a file
          </FileButton>
          <Menu
            items={items}
            trigger={
              <Button disabled={items.length === 0}>
                Choose a workspace file
                <ChevronDown size={14} aria-hidden />
              </Button>
            }
          />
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
