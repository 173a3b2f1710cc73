import { useEffect, useId, useLayoutEffect, useRef } from 'react';
import { create } from 'zustand';
import { toast } from './toasts';

/** The fields that show text which the pipeline does not have, each with what leaving that field would do. */
const useUnsavedFields = create<Readonly<Record<string, () => void>>>(() => ({}));

export function useHasUnsavedText(): boolean {
  return useUnsavedFields((fields) => Object.keys(fields).length > 0);
}

export function hasUnsavedText(): boolean {
  return Object.keys(useUnsavedFields.getState()).length > 0;
}

/** Lets each field save what it can, as if it had been left. */
export function finishTyping(): void {
  for (const finish of Object.values(useUnsavedFields.getState())) finish();
}

interface HeldText {
  /** Saves the text, unless it is refused. */
  readonly finish?: () => void;
  /** Why the text cannot be saved. */
  readonly refusal?: string;
}

/** Every field that holds text back calls this, so that the page does not say "Saved" and warns before it is left. */
export function useUnsavedText(isUnsaved: boolean, held: HeldText = {}): void {
  const id = useId();
  const latest = useRef(held);
  useLayoutEffect(() => {
    latest.current = held;
  });
  useLayoutEffect(() => {
    if (!isUnsaved) return undefined;
    useUnsavedFields.setState({ [id]: () => latest.current.finish?.() });
    return () => useUnsavedFields.setState(({ [id]: own, ...others }) => others, true);
  }, [id, isUnsaved]);
  // Refused text goes away with its field, as when another gem is selected.
  useEffect(
    () => () => {
      const { refusal } = latest.current;
      if (refusal) toast(`What you typed was not saved. ${refusal}`, { tone: 'warning' });
    },
    [],
  );
}
