// The plain data of a pipeline. It imports no kind of gem.
export * from './config-parts';
export * from './config-path';
export * from './expression-text';
export * from './limits';
export * from './names';
export * from './pipeline';

export * from './wildcards';

export * from './families';
