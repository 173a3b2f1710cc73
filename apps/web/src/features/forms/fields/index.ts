// What a form is built from.
export * from './ColumnChecklist';
export * from './ColumnNameInput';
export * from './ConfigField';
export * from './FormTabs';
export * from './Problems';
export * from './Suggestions';
export * from './binding';
export * from './controls';
export * from './focus-path';
export * from './form-context';
export * from './layout';
export * from './likely-measure';
