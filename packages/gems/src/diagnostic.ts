import type { Span } from '@gemline/expr';
import type { DiagnosticCode, GradedCode, Severity } from '@gemline/expr/internal';
import type { Gem } from './file/pipeline';

export type { Severity };

/** A field of a gem's config, such as `['windowUse', 0, 'expression']`. Its first step names the tab. */
export type ConfigPath = readonly (string | number)[];

export function pathKey(path: ConfigPath): string {
  return path.join('.');
}

/** One click that settles a diagnostic. `gems` take the gem's place; the last of them keeps its id. */
export interface Fix {
  readonly label: string;
  readonly gems: readonly Gem[];
  /** The gem stays as it is, and later gems with the same id get free ones. */
  readonly renamesCopies?: boolean;
}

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
