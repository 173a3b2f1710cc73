// What Gemline's other packages need beyond the released entry. It is not offered to other programs.
export * from './diagnostics/codes';
export { semanticsIn, type Semantics } from './types/semantics';
