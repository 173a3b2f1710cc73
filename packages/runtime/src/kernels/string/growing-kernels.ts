import { totalLength } from '../../columns';
import { characterCount, onTextOrBytes, sliceCharacters } from '../define/code-points';
import { nullable, type Kernel, type Kernels } from '../define/kernel';
import { growing, sizeBudget, type Spend } from '../define/size-limits';
import { overlay } from './cutting';

function repeat(text: string, times: number, spend: Spend): string {
  spend(text.length * times);
  return text.repeat(Math.max(times, 0));
}

function padKernel(side: 'start' | 'end'): Kernel {
  return onTextOrBytes(({ name, type }) => {
    const spend = sizeBudget(name, 'characters');
    return (text: string, length: number, pad = type.kind === 'binary' ? '\0' : ' ') => {
      const missing = length - characterCount(text);
      if (missing <= 0 || pad === '') return sliceCharacters(text, 0, Math.max(length, 0));
      const padding = sliceCharacters(repeat(pad, Math.ceil(missing / characterCount(pad)), spend), 0, missing);
      return side === 'start' ? padding + text : text + padding;
    };
  });
}

function joinWithin(spend: Spend, parts: readonly string[], separator: string): string {
  spend(totalLength(parts) + (parts.length - 1) * separator.length);
  return parts.join(separator);
}

export const GROWING_KERNELS: Kernels = {
  lpad: padKernel('start'),
  rpad: padKernel('end'),
  repeat: growing('characters', (spend, text: string, times: number) => repeat(text, times, spend)),
  space: growing('characters', (spend, count: number) => repeat(' ', count, spend)),
  replace: growing('characters', (spend, text: string, search: string, replacement?: string) =>
    search === '' ? text : joinWithin(spend, text.split(search), replacement ?? ''),
  ),
  array_join: growing('characters', (spend, array: (string | null)[], separator: string, nullText?: string) =>
    joinWithin(
      spend,
      array.flatMap((element) => element ?? nullText ?? []),
      separator,
    ),
  ),
  overlay: onTextOrBytes(({ name }) => {
    const spend = sizeBudget(name, 'characters');
    return (text: string, replacement: string, position: number, length?: number) => {
      const result = overlay(text, replacement, position, length);
      // No larger than twice the text and the replacement, so it can be counted once it is made.
      spend(result.length);
      return result;
    };
  }),
  concat_ws: nullable(({ name }) => {
    const spend = sizeBudget(name, 'characters');
    return (separator: string | null, ...values: (string | null | (string | null)[])[]) =>
      separator === null
        ? null
        : joinWithin(
            spend,
            values.flat().filter((value) => value !== null),
            separator,
          );
  }),
};
