const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Backslashes, and what a reader cannot see: controls, separators, direction marks, unassigned code points. */
const NEEDS_ESCAPE = /\\|(?! )[\p{C}\p{Z}]/gu;

/** Escapes all but quotes. `numeric` spells a character that has no short escape. */
export function escapeText(text: string, numeric: (character: string) => string): string {
  return text.replace(NEEDS_ESCAPE, (character) => SHORT_ESCAPES[character] ?? numeric(character));
}

export function hexDigits(code: number, length: number): string {
  return code.toString(16).padStart(length, '0');
}

/** The shortest digits that read back as `value`, in a form that both languages take for a floating-point number. */
export function floatingDigits(value: number): string {
  const digits = Object.is(value, -0) ? '-0' : String(value).replace('e+', 'e');
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}
