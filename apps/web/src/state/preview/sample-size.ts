import { DEFAULT_SAMPLE_ROWS } from '@gemline/runtime';
import { tryStorage } from '../../ui/page/preferences';

const STORAGE_KEY = 'gemline.sampleRows';

export const SAMPLE_SIZES = [1_000, 10_000, 100_000, 1_000_000];

export function loadSampleRows(): number {
  const stored = Number(tryStorage(() => localStorage.getItem(STORAGE_KEY)));
  return SAMPLE_SIZES.includes(stored) ? stored : DEFAULT_SAMPLE_ROWS;
}

/** Without storage, the choice lasts until the page is closed. */
export function saveSampleRows(sampleRows: number): void {
  tryStorage(() => localStorage.setItem(STORAGE_KEY, String(sampleRows)));
}
