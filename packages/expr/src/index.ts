export * from './catalog/function-definition';
export * from './errors';
export * from './expr';
export * from './scope';
export * from './types/data-type';
export * from './values/value';
