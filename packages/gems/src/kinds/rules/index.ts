// What a kind of gem is written with.
export * from './cell-value';
export * from './common-rules';
export * from './gem-kind';
export * from './order-keys';

export * from './column-selection';
export * from './derived';
