let lastSave: Promise<void> = Promise.resolve();

export function noteLastSave(save: Promise<void>): void {
  lastSave = save;
}

/** Settles when the pipeline that was last closed is saved. Reading before then would miss its last edits. */
export function afterLastSave(): Promise<void> {
  return lastSave;
}
