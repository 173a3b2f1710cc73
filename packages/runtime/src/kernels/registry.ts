import { COLLECTION_KERNELS } from './collection/collection-kernels';
import { CONDITIONAL_KERNELS } from './conditional-kernels';
import { DATETIME_KERNELS } from './datetime/datetime-kernels';
import type { Kernels } from './define/kernel';
import { MATH_KERNELS } from './math/math-kernels';
import { ARITHMETIC_KERNELS } from './operators/arithmetic-kernels';
import { COMPARISON_KERNELS } from './operators/comparison-kernels';
import { STRING_KERNELS } from './string/string-kernels';

export const KERNELS: Kernels = {
  ...STRING_KERNELS,
  ...DATETIME_KERNELS,
  ...COLLECTION_KERNELS,
  ...ARITHMETIC_KERNELS,
  ...COMPARISON_KERNELS,
  ...CONDITIONAL_KERNELS,
  ...MATH_KERNELS,
};
