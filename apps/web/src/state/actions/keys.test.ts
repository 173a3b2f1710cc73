import { expect, it } from 'vitest';
import { shortcutOf } from './keys';

const PLAIN = { code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

it.each([
  [{ key: 'z', ctrlKey: true }, 'Mod+Z'],
  [{ key: 'Z', metaKey: true, shiftKey: true }, 'Mod+Shift+Z'],
  [{ key: 'я', code: 'KeyZ', ctrlKey: true }, 'Mod+Z'],
  [{ key: 'z', code: 'KeyY', ctrlKey: true }, 'Mod+Z'],
  [{ key: '/', code: 'Digit7', shiftKey: true }, '/'],
  [{ key: 'ArrowUp', shiftKey: true }, 'Shift+ArrowUp'],
])('spells %o as %s', (keystroke, shortcut) => {
  expect(shortcutOf({ ...PLAIN, ...keystroke })).toBe(shortcut);
});
