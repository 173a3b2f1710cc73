// The operations that gems lower to.
export * from './add-column';
export * from './build-plan';
export * from './io';
export * from './plan';
export * from './traits';
export * from './walk-plan';
