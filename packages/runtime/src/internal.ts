// What Gemline's other packages need beyond the released entry. It is not offered to other programs.
export { RUNTIME_CODES } from './diagnostics/codes';

export * from './workers/calls';

export * from './inspect/join-partners';
export * from './inspect/try-expression';

export { findTableFiles } from './sources/table-files';
