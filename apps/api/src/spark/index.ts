export * from './install';
export * from './installation';
export * from './judge/spark-judge';
export * from './prerequisites';
export * from './verify/compare-case';
export * from './verify/prepare-case';
export * from './verify/verdict';
export * from './verify/verify-pipelines';
