import type { Kernels } from './kernel';

export const KERNELS: Kernels = {
  // LIST
};
