import type { ColumnReader, ConfigPath } from '@gemline/gems';
import { create } from 'zustand';

export interface RenameOffer {
  readonly gemId: string;
  /** The field that holds the name. */
  readonly path: ConfigPath;
  readonly from: string;
  readonly to: string;
  readonly readers: readonly ColumnReader[];
}

/** The column that was just renamed, until the user says whether its readers should follow. */
export const useRenameOffer = create<{ offer?: RenameOffer }>(() => ({}));
