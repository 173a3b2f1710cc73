import '../protocol/no-eval';
import { workspaceFiles } from '../../api/files';
import { messageOf } from '../../ui/message-of';
import type { CallMessage, PageMessage, WorkerMessage } from '../protocol/messages';
import { outlastingOutages } from './outages';
import { PreviewService } from './preview-service';

const service = new PreviewService(outlastingOutages(workspaceFiles));
const running = new Map<number, AbortController>();

function post(message: WorkerMessage): void {
  self.postMessage(message);
}

async function serve({ id, name, request }: CallMessage): Promise<void> {
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const answer = await service.call(name, request, {
      signal: controller.signal,
      onProgress: (progress) => post({ kind: 'progress', id, progress }),
    });
    post({ kind: 'answer', id, answer });
  } catch (error) {
    if (controller.signal.aborted) post({ kind: 'cancelled', id });
    else post({ kind: 'error', id, message: messageOf(error) });
  } finally {
    running.delete(id);
  }
}

self.onmessage = ({ data }: MessageEvent<PageMessage>) => {
  if (data.kind === 'call') void serve(data);
  else if (data.kind === 'cancel') running.get(data.id)?.abort();
  else post({ kind: 'alive' });
};
post({ kind: 'alive' });
