import { gemIds } from '@gemline/gems';
import { expect, it } from 'vitest';
import { pipelineOf } from '../canvas/testing/test-pipeline';
import { withDistinctIds } from './session';

it('gives repeated ids free names, and leaves edges on the first', () => {
  const { pipeline, newIds } = withDistinctIds(
    pipelineOf(['a', 'Table', 0, 0], ['a', 'Filter', 0, 0, 'a'], ['a', 'Limit', 0, 0], ['a_2', 'Limit', 0, 0, 'a']),
  );
  expect(gemIds(pipeline)).toEqual(['a', 'a_3', 'a_4', 'a_2']);
  expect(newIds).toEqual(['a_3', 'a_4']);
  expect(pipeline.gems.map(({ inputs }) => inputs)).toEqual([[], ['a'], [], ['a']]);
});

it('returns a pipeline with distinct ids as it is, so that opening it is no edit', () => {
  const pipeline = pipelineOf(['a', 'Table', 0, 0], ['b', 'Limit', 0, 0, 'a']);
  expect(withDistinctIds(pipeline).pipeline).toBe(pipeline);
});
