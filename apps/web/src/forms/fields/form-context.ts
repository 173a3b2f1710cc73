import type { Schema } from '@gemline/expr';
import { isAdvice, pathKey, type ConfigPath, type Diagnostic, type FieldFacts } from '@gemline/gems';
import { createContext, use } from 'react';

/** What the fields of one form share. */
export interface FormState {
  /** Absent in the pipeline's settings. */
  readonly gemId?: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly fields: ReadonlyMap<string, FieldFacts>;
  readonly inputs: readonly Schema[];
  /** A field says that it shows the problems which `matches` accepts, until it calls the result. */
  claim?(matches: (diagnostic: Diagnostic) => boolean): () => void;
}

export const FormContext = createContext<FormState>({ diagnostics: [], fields: new Map(), inputs: [] });

export function isWithin({ path }: Diagnostic, key: string): boolean {
  return path !== undefined && `${pathKey(path)}.`.startsWith(`${key}.`);
}

/** The diagnostics of a field and of what it holds, advice included. */
export function useDiagnosticsAt(path: ConfigPath): Diagnostic[] {
  return use(FormContext).diagnostics.filter((diagnostic) => isWithin(diagnostic, pathKey(path)));
}

export interface ControlMarks {
  readonly 'data-path': string;
  readonly 'aria-invalid': true | undefined;
}

/** The attributes that mark a control as wrong, and let the problems list find it. */
export function useControlMarks(path: ConfigPath): ControlMarks {
  const isInvalid = useDiagnosticsAt(path).some(({ severity }) => severity === 'error');
  return { 'data-path': pathKey(path), 'aria-invalid': isInvalid || undefined };
}

/** The columns that a field can read. */
export function useColumnsAt(path: ConfigPath): Schema {
  const { fields, inputs } = use(FormContext);
  return fields.get(pathKey(path))?.schema ?? inputs[0] ?? [];
}

/** Advice is gathered below the form, where no tab hides it. */
export function isShownAtField(diagnostic: Diagnostic): boolean {
  return !isAdvice(diagnostic);
}
