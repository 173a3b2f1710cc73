import type { RunManager } from '../../runs/run-manager';
import type { HistoryStore } from '../../store/history-store';
import type { PipelineStore } from '../../store/pipeline-store';
import type { Workspace } from '../../workspace/workspace';
import type { Access } from '../guards/access';

/** What the routes' handlers work with. */
export interface Services {
  readonly workspace: Workspace;
  readonly pipelines: PipelineStore;
  readonly history: HistoryStore;
  readonly runs: RunManager;
  readonly access: Access;
  readonly uploadBytes: number;
}
