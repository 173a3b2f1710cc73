export * from '../kinds/source/spelled-values';
