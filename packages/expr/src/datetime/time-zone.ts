import { ValueError } from '../diagnostics/errors';
import { formatOffset } from './format-offset';
import { isRegionId, regionOffsets, type OffsetAt } from './regions';
import { remember } from './remember';

export interface TimeZone {
  /** As Java's `ZoneId` spells it. */
  readonly id: string;
  readonly offsetAt: OffsetAt;
  /** Present when the offset never changes. */
  readonly fixedOffset?: number;
}

/** Java's `ZoneId.SHORT_IDS`, which Spark accepts. */
const SHORT_IDS = new Map(
  Object.entries({
    ACT: 'Australia/Darwin',
    AET: 'Australia/Sydney',
    AGT: 'America/Argentina/Buenos_Aires',
    ART: 'Africa/Cairo',
    AST: 'America/Anchorage',
    BET: 'America/Sao_Paulo',
    BST: 'Asia/Dhaka',
    CAT: 'Africa/Harare',
    CNT: 'America/St_Johns',
    CST: 'America/Chicago',
    CTT: 'Asia/Shanghai',
    EAT: 'Africa/Addis_Ababa',
    ECT: 'Europe/Paris',
    EST: '-05:00',
    HST: '-10:00',
    IET: 'America/Indiana/Indianapolis',
    IST: 'Asia/Kolkata',
    JST: 'Asia/Tokyo',
    MIT: 'Pacific/Apia',
    MST: '-07:00',
    NET: 'Asia/Yerevan',
    NST: 'Pacific/Auckland',
    PLT: 'Asia/Karachi',
    PNT: 'America/Phoenix',
    PRT: 'America/Puerto_Rico',
    PST: 'America/Los_Angeles',
    SST: 'Pacific/Guadalcanal',
    VST: 'Asia/Ho_Chi_Minh',
  }),
);

const MAX_OFFSET = 18 * 3600;
const OFFSET_ID = /^(UTC|GMT|UT|)([+-])(?:(\d)|(\d\d)(?:(:?)(\d\d)(?:\5(\d\d))?)?)$/;

/** Undefined beyond Java's limit of 18 hours. */
export function offsetSeconds(sign: string, hours: number, minutes: number, seconds: number): number | undefined {
  const size = hours * 3600 + minutes * 60 + seconds;
  if (minutes > 59 || seconds > 59 || size > MAX_OFFSET) return undefined;
  return sign === '-' ? 0 - size : size;
}

export function fixedZone(offset: number, prefix = ''): TimeZone {
  const id = offset === 0 ? prefix || 'Z' : prefix + formatOffset(offset, ':', 'minutes', true);
  return { id, offsetAt: () => offset, fixedOffset: offset };
}

function readZone(name: string): TimeZone | undefined {
  // Spark pads a one-digit hour or minute before it asks Java.
  const id = SHORT_IDS.get(name) ?? name.replace(/([+-])(\d):/, '$10$2:').replace(/([+-]\d\d):(\d)$/, '$1:0$2');
  if (id === 'Z') return fixedZone(0);
  if (id === 'UTC' || id === 'GMT' || id === 'UT') return fixedZone(0, id);
  const match = OFFSET_ID.exec(id);
  if (!match) return isRegionId(id) ? { id, offsetAt: regionOffsets(id) } : undefined;
  const [, prefix, sign, shortHours, hours = shortHours, , minutes = '0', seconds = '0'] = match;
  const offset = offsetSeconds(sign, Number(hours), Number(minutes), Number(seconds));
  return offset === undefined ? undefined : fixedZone(offset, prefix);
}

/** A region such as `Europe/Paris`, an offset such as `+05:30` or `UTC-8`, or a short id such as `PST`. */
export const findTimeZone: (name: string) => TimeZone | undefined = remember(readZone);

export function isTimeZone(name: string): boolean {
  return findTimeZone(name) !== undefined;
}

export function timeZoneNamed(name: string): TimeZone {
  const zone = findTimeZone(name);
  if (zone) return zone;
  throw new ValueError(
    'invalid-time-zone',
    `'${name}' is not a time zone. Use a region such as 'Europe/Paris' or an offset such as '+01:00'.`,
  );
}
