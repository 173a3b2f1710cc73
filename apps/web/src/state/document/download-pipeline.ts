import { serializePipeline, snakeCase } from '@gemline/gems';
import { downloadFile } from '../../ui';
import { useEditor } from './store';

/** Downloads what the editor shows, so it works while the server is down. */
export function downloadPipeline(): void {
  const { pipeline } = useEditor.getState();
  downloadFile(
    `${snakeCase(pipeline.name) || 'pipeline'}.pipeline.json`,
    serializePipeline(pipeline),
    'application/json',
  );
}
