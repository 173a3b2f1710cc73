import { findFunction } from '@gemline/expr';

/** The name under which the catalog and the kernels know a call, which may use an alias. */
export function mainName({ name }: { readonly name: string }): string {
  return findFunction(name)?.name ?? name;
}
