import type { StoredPipeline } from '@gemline/api';
import { emptyPipeline, type Pipeline } from '@gemline/gems';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ApiError, unreachable } from '../../api/request';
import { Autosave, PAUSE_MS, RETRY_MS, type SaveStatus } from './autosave';
import type { Draft } from './drafts';

/** A server with the API's rules for revisions, and one tab with its browser storage. */
class World {
  stored = { revision: 1, pipeline: emptyPipeline('first') };
  link: 'up' | 'down' | 'loses answers' | 'disk full' = 'up';
  draft: Draft | undefined;
  status!: SaveStatus;
  hasRoom = true;
  requests = 0;
  autosave = this.open();

  open(): Autosave {
    const drafts = {
      keep: (draft: Draft) => this.hasRoom && Boolean((this.draft = draft)),
      clear: () => void (this.draft = undefined),
    };
    const parts = {
      drafts,
      send: async (revision: number, pipeline: Pipeline) => this.save(revision, pipeline),
      ping: async () => (this.link === 'down' ? Promise.reject(unreachable()) : undefined),
      onStatus: (status: SaveStatus) => (this.status = status),
    };
    return new Autosave(parts, this.draft ?? this.stored, !this.draft);
  }

  async edit(name: string): Promise<void> {
    this.autosave.changed(emptyPipeline(name));
    await vi.advanceTimersByTimeAsync(PAUSE_MS);
  }

  reload(): void {
    this.autosave.keepDraft();
    vi.clearAllTimers();
    this.autosave = this.open();
  }

  private save(revision: number, pipeline: Pipeline): { revision: number } {
    this.requests++;
    if (this.link === 'down') throw unreachable();
    if (this.link === 'disk full') throw new ApiError({ code: 'disk-full', message: 'The disk is full.' });
    if (pipeline.name !== this.stored.pipeline.name) {
      if (revision !== this.stored.revision)
        throw new ApiError({ code: 'conflict', message: '', current: this.stored as StoredPipeline });
      this.stored = { revision: revision + 1, pipeline };
    }
    if (this.link === 'loses answers') throw unreachable();
    return this.stored;
  }
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('autosave', () => {
  it('saves a burst of edits once, and then holds no draft', async () => {
    const world = new World();
    world.autosave.changed(emptyPipeline('a'));
    expect(world.status.kind).toBe('saving');
    await world.edit('ab');
    expect(world).toMatchObject({
      requests: 1,
      draft: undefined,
      status: { kind: 'saved' },
      stored: { pipeline: { name: 'ab' } },
    });
  });

  it('notices a server that goes and comes back while nothing is edited', async () => {
    const world = new World();
    world.link = 'down';
    await world.autosave.checkServer();
    await vi.advanceTimersByTimeAsync(RETRY_MS);
    expect(world.status.kind).toBe('offline');
    world.link = 'up';
    await vi.advanceTimersByTimeAsync(RETRY_MS);
    expect(world.status.kind).toBe('saved');
  });

  it('says when the browser has no room for the draft', async () => {
    const world = Object.assign(new World(), { link: 'down', hasRoom: false });
    await world.edit('mine');
    expect(world.status).toEqual({ kind: 'offline', isKept: false });
  });

  it('gives the reason for a refusal, keeps the draft, and tries again at the next edit', async () => {
    const world = new World();
    world.link = 'disk full';
    await world.edit('mine');
    expect(world.status).toEqual({ kind: 'refused', message: 'The disk is full.' });
    expect(world.draft?.pipeline.name).toBe('mine');
    world.link = 'up';
    await world.edit('more');
    expect(world.stored.pipeline.name).toBe('more');
  });

  it('overwrites another tab only when told to, even after a reload', async () => {
    const world = new World();
    world.stored = { revision: 2, pipeline: emptyPipeline('theirs') };
    await world.edit('mine');
    world.reload();
    await world.edit('mine again');
    expect([world.status.kind, world.stored.pipeline.name]).toEqual(['conflict', 'theirs']);
    await world.autosave.rebase(2);
    expect([world.status.kind, world.stored.pipeline.name]).toEqual(['saved', 'mine again']);
  });

  it('ends with the last edit stored and no false conflict, whatever the outages and reloads', async () => {
    const events = fc.array(fc.constantFrom('edit', 'reload', 'up', 'down', 'loses answers'), { maxLength: 14 });
    const holds = fc.asyncProperty(events, async (sequence) => {
      const world = new World();
      let last = 'first';
      for (const [index, event] of sequence.entries()) {
        if (event === 'edit') await world.edit((last = `edit ${index}`));
        else if (event === 'reload') world.reload();
        else world.link = event;
      }
      world.link = 'up';
      await vi.advanceTimersByTimeAsync(RETRY_MS);
      expect([world.status.kind, world.stored.pipeline.name, world.draft]).toEqual(['saved', last, undefined]);
    });
    await fc.assert(holds, { seed: 1, numRuns: 200 });
  });
});
