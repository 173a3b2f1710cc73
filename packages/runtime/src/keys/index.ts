// Sorting and grouping rows by keys.
export * from './encode-key';
export * from './group-rows';
export * from './key-word';
export * from './map-keys';
export * from './normalize-zeros';
export * from './radix-sort';
export * from './sort-rows';
export * from './value-codes';
