// What Gemline's other packages need beyond the released entry. It is not offered to other programs.
export { DELTA_SETTINGS } from './job/session';
export { CODEGEN_CODES } from './diagnostics/codes';
