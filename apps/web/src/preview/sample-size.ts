const STORAGE_KEY = 'gemline.sampleRows';

export const SAMPLE_SIZES = [1_000, 10_000, 100_000, 1_000_000];

/** The runtime's default, repeated because importing it would put the runtime in the page's bundle. */
export const DEFAULT_SAMPLE_SIZE = 100_000;

export function loadSampleRows(): number {
  const stored = Number(globalThis.localStorage?.getItem(STORAGE_KEY));
  return SAMPLE_SIZES.includes(stored) ? stored : DEFAULT_SAMPLE_SIZE;
}

export function saveSampleRows(sampleRows: number): void {
  try {
    localStorage.setItem(STORAGE_KEY, String(sampleRows));
  } catch {
    // With storage full or switched off, the choice lasts until the page is closed.
  }
}
