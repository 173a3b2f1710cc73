import type { StoredPipeline } from '@gemline/api';
import type { Pipeline } from '@gemline/gems';
import { restored } from '../../api/pipelines';
import { failureOf } from '../../api/request';
import type { Draft, DraftStore } from './drafts';

export const PAUSE_MS = 400;
export const RETRY_MS = 2_000;

export type SaveStatus =
  | { readonly kind: 'saved' | 'saving' | 'in-trash' | 'not-found' }
  /** `isKept` is false when the browser had no room for the draft. */
  | { readonly kind: 'offline'; readonly isKept: boolean }
  | { readonly kind: 'conflict'; readonly theirs: StoredPipeline }
  | { readonly kind: 'refused'; readonly message: string };

export interface AutosaveParts {
  readonly drafts: Pick<DraftStore, 'keep' | 'clear'>;
  send(revision: number, pipeline: Pipeline): Promise<{ readonly revision: number }>;
  /** Any request at all, to learn whether the server is there. */
  ping(): Promise<unknown>;
  onStatus(status: SaveStatus): void;
}

/** Saves one pipeline, one request at a time, and keeps a draft in the browser until the server has it all. */
export class Autosave {
  private draft: Draft;
  private stored: Pipeline | undefined;
  private status: SaveStatus = { kind: 'saved' };
  private timer: ReturnType<typeof setTimeout> | undefined;
  private queue: Promise<void> = Promise.resolve();
  private isStopped = false;

  constructor(
    private readonly parts: AutosaveParts,
    start: Draft,
    isStored: boolean,
  ) {
    this.draft = start;
    this.stored = isStored ? start.pipeline : undefined;
    this.report({ kind: isStored ? 'saved' : 'saving' });
    if (!isStored) this.saveIn(0);
  }

  changed(pipeline: Pipeline): void {
    this.draft = { ...this.draft, pipeline };
    if (this.status.kind === 'saved') this.report({ kind: 'saving' });
    this.saveIn(PAUSE_MS);
  }

  /** Writes what is unsaved to the browser's storage. False if it could not. */
  keepDraft(): boolean {
    if (!this.isSaved()) return this.parts.drafts.keep(this.draft);
    this.parts.drafts.clear();
    return true;
  }

  /** Saves now. It settles once the server has everything, or the status says why not. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.queue = this.queue.then(() => this.saveAll());
    return this.queue;
  }

  /** Notices a server that has gone while there is nothing to save. Saving goes on trying from there. */
  async checkServer(): Promise<void> {
    if (this.status.kind !== 'saved') return;
    await this.parts.ping().catch(() => this.status.kind === 'saved' && this.report(this.offline()));
  }

  /** Goes on from a revision that the server has. `stored` is the editor's pipeline for it; without one, it is overwritten. */
  rebase(revision: number, stored?: Pipeline): Promise<void> {
    this.draft = { revision, pipeline: stored ?? this.draft.pipeline };
    this.stored = stored;
    this.report({ kind: 'saving' });
    return this.flush();
  }

  /** Gives up the unsaved edits, which are now safe elsewhere. */
  discard(): void {
    void this.rebase(this.draft.revision, this.draft.pipeline);
  }

  /** Makes a last attempt. What it cannot save stays in the draft. */
  stop(): Promise<void> {
    this.isStopped = true;
    return this.flush();
  }

  private isSaved(): boolean {
    return this.draft.pipeline === this.stored && !this.draft.unanswered;
  }

  private saveIn(milliseconds: number): void {
    clearTimeout(this.timer);
    if (!this.isStopped) this.timer = setTimeout(() => void this.flush(), milliseconds);
  }

  private report(status: SaveStatus): void {
    this.status = status;
    if (!this.isStopped) this.parts.onStatus(status);
  }

  private async saveAll(): Promise<void> {
    try {
      if (this.status.kind === 'offline' && this.isSaved()) await this.parts.ping();
      while (!this.isSaved() && this.status.kind !== 'conflict') await this.saveOnce();
      if (this.status.kind !== 'conflict') this.report({ kind: 'saved' });
    } catch (error) {
      this.report(this.statusAfter(error));
    }
    this.keepDraft();
  }

  /** An unanswered save goes again as it was: the server takes a repeat, but would call newer edits a conflict. */
  private async saveOnce(): Promise<void> {
    const sent = this.draft.unanswered ?? this.draft.pipeline;
    this.draft = { ...this.draft, unanswered: sent };
    this.keepDraft();
    const { revision } = await this.parts.send(this.draft.revision, sent);
    this.draft = { revision, pipeline: this.draft.pipeline };
    this.stored = sent;
  }

  private offline(): SaveStatus {
    this.saveIn(RETRY_MS);
    return { kind: 'offline', isKept: this.keepDraft() };
  }

  private statusAfter(error: unknown): SaveStatus {
    const failure = failureOf(error);
    if (!failure || failure.code === 'unreachable') return this.offline();
    this.draft = { ...this.draft, unanswered: undefined };
    if (failure.current) return { kind: 'conflict', theirs: restored(failure.current) };
    if (failure.code === 'in-trash' || failure.code === 'not-found') return { kind: failure.code };
    return { kind: 'refused', message: failure.message };
  }
}
