export * from './setup/install';
export * from './setup/installation';
export * from './judge/spark-judge';
export * from './setup/prerequisites';
export * from './verify/compare-case';
export * from './verify/prepare-case';
export * from './verify/verdict';
export * from './verify/verify-pipelines';
