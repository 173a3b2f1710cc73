/** `@gemline/gems/testing`: pipelines for the tests of every workspace. The linter keeps it out of the product. */
export * from './advice-cases';
export * from './pipelines';
export * from './recipe-cases';
