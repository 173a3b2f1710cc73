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

type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** Spells a keystroke as commands list it, such as `Mod+Shift+Z` or `?`. */
export function shortcutOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: Keystroke): string {
  // On a Cyrillic or Greek layout, shortcuts go by the Latin letter of the same key.
  const isOtherAlphabet = /^(?![a-z])\p{L}$/iu.test(key) && code.startsWith('Key');
  const name = isOtherAlphabet ? code.slice(-1) : key.length === 1 ? key.toUpperCase() : key;
  // Layouts differ in which symbols need Shift.
  const isSymbol = /^[^A-Z]$/.test(name);
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shiftKey && !isSymbol && 'Shift', name]
    .filter(Boolean)
    .join('+');
}
