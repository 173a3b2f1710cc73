import { UnsupportedError } from '../../errors';
import { formatOffset } from '../format-offset';
import { remember } from '../remember';
import type { TimeZone } from '../time-zone';
import { offsetStyle } from './offset-style';
import type { LetterToken } from './pattern-tokens';

export interface ZonedInstant {
  readonly micros: bigint;
  readonly zone: TimeZone;
  readonly offset: number;
}

/** Java and the platform name zones from different tables. They agree on these, which have had one name since 1970. */
const NAMED_ZONES = /^(UTC|America\/(Los_Angeles|Denver|Phoenix|Chicago|New_York|Toronto|Vancouver))$/;
const LAST_NAMED_MICROS = 10n ** 18n;

function zoneNamer(style: 'short' | 'long'): (instant: ZonedInstant) => string {
  const formatFor = remember((timeZone) => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: style }));
  return ({ micros, zone }) => {
    if (/^(Z$|[+-])/.test(zone.id)) return zone.id;
    const milliseconds = zone.id === 'UTC' ? 0 : Number(micros / 1000n);
    if (!NAMED_ZONES.test(zone.id) || milliseconds < 0 || micros > LAST_NAMED_MICROS) {
      throw new UnsupportedError(`The preview does not know Java's name for the zone ${zone.id} at this time.`);
    }
    return formatFor(zone.id)
      .format(milliseconds)
      .replace(/^.*?, /, '');
  };
}

function gmtOffset(offset: number, isFull: boolean): string {
  if (offset === 0) return 'GMT';
  const text = formatOffset(offset, ':', isFull ? 'minutes' : 'hours', true);
  return `GMT${isFull ? text : text.replace(/^(.)0/, '$1')}`;
}

export function zonePrinter(token: LetterToken): (instant: ZonedInstant) => string {
  if (token.letter === 'V') return ({ zone }) => zone.id;
  if (token.letter === 'z') return zoneNamer(token.count === 4 ? 'long' : 'short');
  const style = offsetStyle(token);
  if (!style) return ({ offset }) => gmtOffset(offset, token.count === 4);
  return ({ offset }) =>
    offset === 0 && style.zulu ? 'Z' : formatOffset(offset, style.separator, style.always, style.allowsSeconds);
}
