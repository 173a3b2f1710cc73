import { configureGem, removeGems, renameGem } from '@gemline/gems';
import { describe, expect, it } from 'vitest';
import { moveBy } from '../../state/canvas/arrange';
import { pipelineOf } from '../../state/canvas/testing/test-pipeline';
import { diffPipelines } from './diff-pipelines';

const base = pipelineOf(['a', 'Table', 0, 0], ['b', 'Filter', 272, 0, 'a']);

describe('the difference between two pipelines', () => {
  it('names the field that changed, with both values', () => {
    const [before, after] = ['x > 1', 'x > 2'].map((condition) => configureGem(base, 'b', { condition }));
    expect(diffPipelines(before, after).gems).toEqual([
      { id: 'b', type: 'Filter', kind: 'changed', fields: [{ field: 'condition', before: 'x > 1', after: 'x > 2' }] },
    ]);
  });

  it('tells additions, removals and renames apart', () => {
    const kinds = (...pair: Parameters<typeof diffPipelines>) =>
      diffPipelines(...pair).gems.map(({ id, kind }) => `${id} ${kind}`);
    expect(kinds(base, removeGems(base, ['b']))).toEqual(['b removed']);
    expect(kinds(removeGems(base, ['b']), base)).toEqual(['b added']);
    expect(kinds(base, renameGem(base, 'b', 'kept'))).toEqual(['kept renamed']);
    expect(kinds(base, pipelineOf(['a', 'Table', 0, 0], ['b', 'Limit', 272, 0, 'a']))).toEqual([
      'b added',
      'b removed',
    ]);
  });

  it('only counts moves, and lists settings apart from gems', () => {
    const after = { ...moveBy(base, { gems: ['a'], notes: [] }, { x: 8, y: 0 }), settings: { timeZone: 'Asia/Tokyo' } };
    expect(diffPipelines(base, after)).toEqual({
      fields: [{ field: 'settings.timeZone', before: 'UTC', after: 'Asia/Tokyo' }],
      gems: [],
      movedCount: 1,
    });
  });
});
