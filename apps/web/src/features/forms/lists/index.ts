// Lists of config rows.
export * from './OrderKeyList';
export * from './RowList';
export * from './TargetList';
export * from './simple-lists';

export * from './ColumnSelectionField';
export * from './KeyPairList';
