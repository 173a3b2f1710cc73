import type { Schema, WindowSpec } from '@gemline/expr';
import { readsColumn } from '../../../plan';
import { allOf, resolveKey, resolveOrder, rowScope, type Lowering } from '../../rules';
import type { WindowConfig } from './window-config';

/** A list is absent while one of its keys has an error. */
export type WindowKeys = Partial<Pick<WindowSpec, 'partitionBy' | 'orderBy'>>;

export function resolveWindowKeys(config: WindowConfig, schema: Schema, lowering: Lowering): WindowKeys {
  const scope = rowScope(lowering, "a window's keys", schema);
  return {
    partitionBy: allOf(
      config.partitionBy.map((text, index) => resolveKey(lowering, text, ['partitionBy', index], scope)),
    ),
    orderBy: resolveOrder(lowering, config.orderBy, scope),
  };
}

export function keysRead({ partitionBy = [], orderBy = [] }: WindowKeys, name: string): boolean {
  return [...partitionBy, ...orderBy.map(({ expr }) => expr)].some((key) => readsColumn(key, name));
}
