// Sorting and grouping rows by keys.
export * from './encode-key';
export * from './group-rows';
export * from './key-word';
export * from './normalize-keys';
export * from './radix-sort';
export * from './sort-rows';
export * from './value-codes';
