export const FIELD = 'input, textarea, select, [contenteditable]';

/** Remembered, because focus falls to the body when a form removes a button, and Delete must not then delete the gem. */
let isElsewhere = false;

/** The canvas's keys and clipboard also work from the palette and the toolbars, but not from a field, panel or popup. */
export function canvasOwnsKeys(): boolean {
  return !isElsewhere;
}

export function trackKeyOwner(signal: AbortSignal): void {
  isElsewhere = false;
  const note = ({ target }: FocusEvent): void => {
    isElsewhere =
      target instanceof Element && target.closest(`${FIELD}, [data-owns-keys], [role=dialog], [role=menu]`) !== null;
  };
  document.addEventListener('focusin', note, { signal });
}
