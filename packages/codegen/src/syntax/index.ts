// The syntax tree that both languages are printed from.
export * from './code';
export * from './dialect';
export * from './parentheses';
export * from './statement';
export * from './text';
