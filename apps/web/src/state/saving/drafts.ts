import { parseStoredPipeline, type Pipeline } from '@gemline/gems/internal';
import { z } from 'zod';
import { tryStorage } from '../../ui/page/preferences';

/** Edits that the server has not acknowledged. */
export interface Draft {
  /** The revision that they began from. */
  readonly revision: number;
  readonly pipeline: Pipeline;
  /** A save that was sent and never answered. It may have been stored. */
  readonly unanswered?: Pipeline;
}

/** The shape alone is checked: a pipeline past one of the server's limits is just what only a draft holds. */
const heldPipeline = z
  .unknown()
  .transform((json) => parseStoredPipeline(json).pipeline)
  .pipe(z.custom<Pipeline>(Boolean));
const draftSchema = z.object({ revision: z.number(), pipeline: heldPipeline, unanswered: heldPipeline.optional() });

function readDraft(key: string): Draft | undefined {
  try {
    return draftSchema.parse(JSON.parse(localStorage.getItem(key) ?? ''));
  } catch {
    return undefined;
  }
}

/**
 * The draft of one opening of a pipeline, in the browser's storage. Each has a key of its own, so that no tab erases
 * another's. A key for each tab would not do: a duplicated tab starts with a copy of the session storage.
 */
export class DraftStore {
  private readonly prefix: string;
  private readonly key: string;
  /** The key of this tab's last opening of the pipeline. */
  private readonly lastKey: string | null;

  constructor(pipelineId: string) {
    this.prefix = `gemline.draft.${pipelineId}.`;
    this.key = this.prefix + Math.random().toString(36).slice(2);
    this.lastKey = tryStorage(() => sessionStorage.getItem(this.prefix)) ?? null;
    tryStorage(() => sessionStorage.setItem(this.prefix, this.key));
  }

  /** Takes over this tab's last draft, or else one that another tab left behind. One that is unreadable stays. */
  take(): Draft | undefined {
    const others = (tryStorage(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(this.prefix));
    for (const key of this.lastKey === null ? others : [this.lastKey, ...others]) {
      const draft = readDraft(key);
      if (!draft) continue;
      // First, because the storage may have no room for both.
      localStorage.removeItem(key);
      this.keep(draft);
      return draft;
    }
    return undefined;
  }

  /** False when the browser has no room for it, or allows no storage. */
  keep(draft: Draft): boolean {
    try {
      localStorage.setItem(this.key, JSON.stringify(draft));
      return true;
    } catch {
      return false;
    }
  }

  clear(): void {
    tryStorage(() => localStorage.removeItem(this.key));
  }
}
