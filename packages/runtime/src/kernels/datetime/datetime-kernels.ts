import type { Kernels } from '../define/kernel';
import { CONSTRUCTOR_KERNELS } from './constructor-kernels';
import { CONVERSION_KERNELS } from './conversion-kernels';
import { FIELD_KERNELS } from './field-kernels';
import { SHIFT_KERNELS } from './shift-kernels';

export const DATETIME_KERNELS: Kernels = {
  ...FIELD_KERNELS,
  ...SHIFT_KERNELS,
  ...CONVERSION_KERNELS,
  ...CONSTRUCTOR_KERNELS,
};
