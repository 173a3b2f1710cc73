import type { DiagnosticCode, GradedCode, Severity, Span } from '@gemline/expr/internal';
import type { ConfigPath, Fix } from '../model';

export type { Severity };

/** Plain data, so that it crosses from the worker and prints as JSON. */
export interface Diagnostic {
  readonly severity: Severity;
  readonly code: DiagnosticCode;
  readonly message: string;
  /** Absent when it concerns the whole file. */
  readonly gem?: string;
  readonly path?: ConfigPath;
  /** The place in the expression that `path` names. */
  readonly span?: Span;
  readonly fixes?: readonly Fix[];
  /** The rows of the gem's previewed output that it is about, from 0. */
  readonly rows?: readonly number[];
}

/** A diagnostic before it is tied to its gem. */
export type Finding = Omit<Diagnostic, 'gem'> & GradedCode;

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** Advice can be dismissed. An error cannot, nor the warning that a column is not previewed. */
export function isAdvice({ severity, code }: Diagnostic): boolean {
  return severity !== 'error' && code !== 'preview-unsupported';
}
