import type { Example, PipelineSummary, StoredPipeline, Version, VersionSummary, Warnings } from '@gemline/api';
import type { Pipeline } from '@gemline/gems';
import { apiUrl, request } from './request';

const pipelinePath = (id: string): string => `/pipelines/${encodeURIComponent(id)}`;

export const pipelinesApi = {
  list: (): Promise<PipelineSummary[]> => request('GET', '/pipelines'),
  get: (id: string): Promise<StoredPipeline> => request('GET', pipelinePath(id)),
  create: (pipeline: Pipeline): Promise<StoredPipeline> => request('POST', '/pipelines', { json: { pipeline } }),
  import: (text: string): Promise<StoredPipeline & Warnings> => request('POST', '/pipelines/import', { text }),
  save: (id: string, revision: number, pipeline: Pipeline, signal?: AbortSignal): Promise<PipelineSummary & Warnings> =>
    request('PUT', pipelinePath(id), { json: { revision, pipeline }, signal }),
  rename: (id: string, name: string): Promise<PipelineSummary> =>
    request('PATCH', pipelinePath(id), { json: { name } }),
  duplicate: (id: string): Promise<StoredPipeline> => request('POST', `${pipelinePath(id)}/duplicate`),
  trash: (id: string): Promise<void> => request('DELETE', pipelinePath(id)),
  downloadUrl: (id: string): string => apiUrl(`${pipelinePath(id)}/download`),
};

export const versionsApi = {
  list: (id: string): Promise<VersionSummary[]> => request('GET', `${pipelinePath(id)}/versions`),
  get: (id: string, revision: number): Promise<Version> => request('GET', `${pipelinePath(id)}/versions/${revision}`),
  restore: (id: string, revision: number): Promise<StoredPipeline> =>
    request('POST', `${pipelinePath(id)}/versions/${revision}/restore`),
};

export const trashApi = {
  list: (): Promise<PipelineSummary[]> => request('GET', '/trash'),
  restore: (id: string): Promise<PipelineSummary> => request('POST', `/trash/${encodeURIComponent(id)}/restore`),
  purge: (id: string): Promise<void> => request('DELETE', `/trash/${encodeURIComponent(id)}`),
};

export const examplesApi = {
  list: (): Promise<Example[]> => request('GET', '/examples'),
  open: (id: string): Promise<StoredPipeline> => request('POST', `/examples/${encodeURIComponent(id)}/open`),
};
