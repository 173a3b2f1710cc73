// Tables of typed columns: building, reading and rearranging them.
export * from './build-column';
export * from './column';
export * from './concat';
export * from './dictionary';
export * from './int64';
export * from './masks';
export * from './numbers';
export * from './read-column';
export * from './scatter';
export * from './take';
