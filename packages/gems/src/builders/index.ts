// What the editor's builders and its grid do, without any screen.
export * from './conditions';
export * from './formulas';
export * from './grid-edits';
export * from './operands';
export * from './operations';
export * from './shape';
export * from './template';
