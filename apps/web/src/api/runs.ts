import type { Run, RunRequest, RunSummary, SparkSetup } from '@gemline/api';
import { request } from './request';

const runsPath = (pipelineId: string): string => `/pipelines/${encodeURIComponent(pipelineId)}/runs`;

export const runsApi = {
  setup: (): Promise<SparkSetup> => request('GET', '/spark'),
  list: (pipelineId: string): Promise<RunSummary[]> => request('GET', runsPath(pipelineId)),
  start: (pipelineId: string, json: RunRequest): Promise<RunSummary> => request('POST', runsPath(pipelineId), { json }),
  get: (id: string): Promise<Run> => request('GET', `/runs/${id}`),
  cancel: (id: string): Promise<Run> => request('POST', `/runs/${id}/cancel`),
};
