import { formatOffset } from '../format-offset';
import { offsetStyle } from './offset-style';
import type { LetterToken } from './pattern-tokens';
import { zoneName, type ZonedInstant } from './zone-names';

function gmtOffset(offset: number, isFull: boolean): string {
  if (offset === 0) return 'GMT';
  const text = formatOffset(offset, ':', isFull ? 'minutes' : 'hours', true);
  return `GMT${isFull ? text : text.replace(/^(.)0/, '$1')}`;
}

export function zonePrinter(token: LetterToken): (instant: ZonedInstant) => string {
  if (token.letter === 'V') return ({ zone }) => zone.id;
  if (token.letter === 'z') return (instant) => zoneName(instant, token.count === 4);
  const style = offsetStyle(token);
  if (!style) return ({ offset }) => gmtOffset(offset, token.count === 4);
  return ({ offset }) =>
    offset === 0 && style.zulu ? 'Z' : formatOffset(offset, style.separator, style.always, style.allowsSeconds);
}
