export * from './analysis/analysis';
export * from './diagnostic';
export * from './plan/io';
export * from './plan/plan';
