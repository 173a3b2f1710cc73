import type { Schema } from '@gemline/expr';
import { pathKey, type ConfigPath, type Diagnostic, type FieldFacts } from '@gemline/gems';
import { createContext, use, useCallback, useLayoutEffect, useState } from 'react';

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

/** The columns of the gem's first input. */
export function useInputColumns(): Schema {
  return use(FormContext).inputs[0] ?? [];
}

/** The columns that a field can read, which may include those that earlier rows make. */
export function useColumnsAt(path: ConfigPath): Schema {
  const input = useInputColumns();
  return use(FormContext).fields.get(pathKey(path))?.schema ?? input;
}

/** The diagnostics that the caller shows, which the panel then leaves out of its own list. `matches` must be stable. */
export function useClaimed(matches: (diagnostic: Diagnostic) => boolean): Diagnostic[] {
  const { diagnostics, claim } = use(FormContext);
  useLayoutEffect(() => claim?.(matches), [claim, matches]);
  return diagnostics.filter(matches);
}

type Matcher = (diagnostic: Diagnostic) => boolean;

/** Tracks which problems the fields on screen show, so that the panel can list the rest and none goes unseen. */
export function useClaims(): { isClaimed: Matcher; claim(matches: Matcher): () => void } {
  const [claims, setClaims] = useState<readonly Matcher[]>([]);
  const claim = useCallback((matches: Matcher) => {
    setClaims((current) => [...current, matches]);
    return () => setClaims((current) => current.filter((other) => other !== matches));
  }, []);
  return { claim, isClaimed: (diagnostic) => claims.some((matches) => matches(diagnostic)) };
}
