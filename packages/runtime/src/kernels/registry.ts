import { COLLECTION_KERNELS } from './collection/collection-kernels';
import { DATETIME_KERNELS } from './datetime/datetime-kernels';
import { STRING_KERNELS } from './string/string-kernels';
import type { Kernels } from './kernel';

export const KERNELS: Kernels = {
  ...STRING_KERNELS,
  ...DATETIME_KERNELS,
  ...COLLECTION_KERNELS,
  // LIST
};
