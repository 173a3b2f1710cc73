import { COLLECTION_KERNELS } from './collection/collection-kernels';
import { CONDITIONAL_KERNELS } from './conditional-kernels';
import { CONSTRUCTOR_KERNELS } from './datetime/constructor-kernels';
import { CONVERSION_KERNELS } from './datetime/conversion-kernels';
import { FIELD_KERNELS } from './datetime/field-kernels';
import { SHIFT_KERNELS } from './datetime/shift-kernels';
import type { Kernels } from './define/kernel';
import { MATH_KERNELS } from './math/math-kernels';
import { ARITHMETIC_KERNELS } from './operators/arithmetic-kernels';
import { COMPARISON_KERNELS } from './operators/comparison-kernels';
import { STRING_KERNELS } from './string/string-kernels';

const DATETIME_KERNELS: Kernels = {
  ...FIELD_KERNELS,
  ...SHIFT_KERNELS,
  ...CONVERSION_KERNELS,
  ...CONSTRUCTOR_KERNELS,
};

export const KERNELS: Kernels = {
  ...STRING_KERNELS,
  ...DATETIME_KERNELS,
  ...COLLECTION_KERNELS,
  ...ARITHMETIC_KERNELS,
  ...COMPARISON_KERNELS,
  ...CONDITIONAL_KERNELS,
  ...MATH_KERNELS,
};
