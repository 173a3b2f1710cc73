import { pathKey, type ConfigPath } from '@gemline/gems';

const CONTROL = 'input, select, textarea, [contenteditable="true"], button:not([tabindex="-1"], :disabled)';

/** Focuses the control of a config field, or else of the nearest field that holds it. */
export function focusPath(root: HTMLElement, path: ConfigPath): void {
  for (let length = path.length; length > 0; length--) {
    const field = root.querySelector<HTMLElement>(`[data-path="${CSS.escape(pathKey(path.slice(0, length)))}"]`);
    const control = field?.matches(CONTROL) ? field : field?.querySelector<HTMLElement>(CONTROL);
    if (control) {
      control.focus();
      control.scrollIntoView({ block: 'nearest' });
      return;
    }
  }
}

/** The path of the text field that is being typed in, if one is. Its keystrokes undo together. */
export function typingPath(): string | undefined {
  const active = document.activeElement;
  if (!active?.matches('input:not([type="checkbox"]), textarea, [contenteditable="true"]')) return undefined;
  return active.closest<HTMLElement>('[data-path]')?.dataset.path;
}
