/** Browsers and Node both have these, and the packages compile with the types of neither. */
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new (
  label: string,
  options: { ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function encodeUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

export function decodeUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

const SPACE = 32;
const DELETE = 127;

function trimWhere(text: string, isBlank: (code: number) => boolean): string {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Spark's casts ignore spaces and ASCII control characters at both ends. */
export function trimBlanks(text: string): string {
  return trimWhere(text, (code) => code <= SPACE || code === DELETE);
}

/** Java's `trim`, which unlike Spark's own leaves the DEL character. */
export function javaTrim(text: string): string {
  return trimWhere(text, (code) => code <= SPACE);
}
