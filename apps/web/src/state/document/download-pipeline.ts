import { serializePipeline, snakeCase } from '@gemline/gems';
import { downloadFile } from '../../ui';
import type { Editor } from './store';

/** Downloads what the editor shows, so it works while the server is down. */
export function downloadPipeline(editor: Editor): void {
  const { pipeline } = editor.getState();
  downloadFile(
    `${snakeCase(pipeline.name) || 'pipeline'}.pipeline.json`,
    serializePipeline(pipeline),
    'application/json',
  );
}
