import type { CallExpr, Value } from '@gemline/expr';
import { strict, type Kernel } from './kernel';

const SURROGATE = /[\ud800-\udfff]/;

/** A text's characters. Most texts have one UTF-16 unit for each, and so can stand for themselves. */
export function charactersOf(text: string): string | string[] {
  return SURROGATE.test(text) ? Array.from(text) : text;
}

export function characterCount(text: string): number {
  return charactersOf(text).length;
}

/** As `slice`, counting code points. */
export function sliceCharacters(text: string, start: number, end?: number): string {
  const slice = charactersOf(text).slice(start, end);
  return typeof slice === 'string' ? slice : slice.join('');
}

/** One character for each byte, so that the functions on text serve binary too. */
export function bytesAsText(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

export function textAsBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** A strict kernel written for text, which works on bytes when its first argument is binary. */
export function onTextOrBytes(bind: (call: CallExpr) => (...args: never[]) => Value): Kernel {
  return strict((call) => {
    const compute = bind(call) as (...args: Value[]) => Value;
    if (call.args.at(0)?.type.kind !== 'binary') return compute;
    return (...args: Value[]) => {
      const result = compute(...args.map((value) => (value instanceof Uint8Array ? bytesAsText(value) : value)));
      return typeof result === 'string' ? textAsBytes(result) : result;
    };
  });
}
