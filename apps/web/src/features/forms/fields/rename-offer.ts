import type { ColumnReader, ConfigPath } from '@gemline/gems';
import { storeHook, storePerEditor } from '../../../state/document/provider';

export interface RenameOffer {
  readonly gemId: string;
  /** The field that holds the name. */
  readonly path: ConfigPath;
  readonly from: string;
  readonly to: string;
  readonly readers: readonly ColumnReader[];
}

/** The column that was just renamed, until the user says whether its readers should follow. */
export const renameOfferOf = storePerEditor<{ offer?: RenameOffer }>({});
export const useRenameOffer = storeHook(renameOfferOf);
