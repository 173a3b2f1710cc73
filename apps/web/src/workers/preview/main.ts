import '../protocol/no-eval';
import { serveCalls, type CallerMessage } from '@gemline/runtime/internal';
import { workspaceFiles } from '../../api/files';
import { outlastingOutages } from './outages';
import { previewService } from './preview-service';

const receive = serveCalls(previewService(outlastingOutages(workspaceFiles)), (message) => self.postMessage(message));
self.onmessage = ({ data }: MessageEvent<CallerMessage>) => receive(data);
