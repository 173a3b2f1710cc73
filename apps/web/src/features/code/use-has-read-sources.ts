import { usePreview } from '../../state/preview/store';

/** False for the moment after opening a pipeline, when its Sources' columns are not known and there is no code yet. */
export function useHasReadSources(): boolean {
  return usePreview(
    ({ analysis, sourceFacts, status }) =>
      status !== 'running' || analysis.pipeline.gems.every(({ id, type }) => type !== 'Source' || sourceFacts.has(id)),
  );
}
