import { parsePipeline, type Pipeline } from '@gemline/gems';

/** Edits that the server has not acknowledged. */
export interface Draft {
  /** The revision that they began from. */
  readonly revision: number;
  readonly pipeline: Pipeline;
  /** A save that was sent and never answered. It may have been stored. */
  readonly unanswered?: Pipeline;
}

const TAB_KEY = 'gemline.tab';

function parseDraft(text: string | null): Draft | undefined {
  try {
    const { revision, pipeline, unanswered } = JSON.parse(text ?? '') as Record<keyof Draft, unknown>;
    const parsed = parsePipeline(pipeline).pipeline;
    if (!parsed || typeof revision !== 'number') return undefined;
    return { revision, pipeline: parsed, unanswered: parsePipeline(unanswered).pipeline };
  } catch {
    return undefined;
  }
}

/** One pipeline's draft in the browser's storage. Each tab has its own, so that two tabs never overwrite each other. */
export class DraftStore {
  private readonly prefix: string;
  private readonly key: string;

  constructor(pipelineId: string) {
    const tab = sessionStorage.getItem(TAB_KEY) ?? Math.random().toString(36).slice(2);
    sessionStorage.setItem(TAB_KEY, tab);
    this.prefix = `gemline.draft.${pipelineId}.`;
    this.key = this.prefix + tab;
  }

  /** This tab's draft, or else one that another tab left behind, which becomes this tab's. */
  take(): Draft | undefined {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(this.prefix));
    const key = keys.includes(this.key) ? this.key : keys.at(0);
    if (key === undefined) return undefined;
    const draft = parseDraft(localStorage.getItem(key));
    if (draft && key !== this.key && this.keep(draft)) localStorage.removeItem(key);
    return draft;
  }

  /** False when the browser has no room for it. */
  keep(draft: Draft): boolean {
    try {
      localStorage.setItem(this.key, JSON.stringify(draft));
      return true;
    } catch {
      return false;
    }
  }

  clear(): void {
    localStorage.removeItem(this.key);
  }
}
