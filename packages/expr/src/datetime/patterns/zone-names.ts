import { UnsupportedError } from '../../diagnostics/errors';
import { daysFromCivil } from '../calendar';
import { MICROS_PER_DAY } from '../micros';
import type { TimeZone } from '../time-zone';

export interface ZonedInstant {
  readonly micros: bigint;
  readonly zone: TimeZone;
  readonly offset: number;
}

interface NamedZone {
  readonly region: string;
  readonly standardHours: number;
  /** For standard time, then for summer time. */
  readonly names: readonly [string, string];
  /** Before this year its standard offset was not always the same. */
  readonly steadySince?: number;
}

/** The platform names zones from other tables than Java does, so the preview knows only these. */
const NAMED_ZONES: readonly NamedZone[] = [
  { region: 'America/Los_Angeles', standardHours: -8, names: ['Pacific Standard Time', 'Pacific Daylight Time'] },
  { region: 'America/Denver', standardHours: -7, names: ['Mountain Standard Time', 'Mountain Daylight Time'] },
  {
    region: 'America/Chicago',
    standardHours: -6,
    names: ['Central Standard Time', 'Central Daylight Time'],
    steadySince: 1937,
  },
  { region: 'America/New_York', standardHours: -5, names: ['Eastern Standard Time', 'Eastern Daylight Time'] },
  {
    region: 'Europe/Paris',
    standardHours: 1,
    names: ['Central European Standard Time', 'Central European Summer Time'],
    steadySince: 1946,
  },
  { region: 'Asia/Tokyo', standardHours: 9, names: ['Japan Standard Time', 'Japan Daylight Time'] },
];

function abbreviate(name: string): string {
  return name.replace('European Standard', 'European').replace(/[^A-Z]/g, '');
}

const REGIONS_BY_ABBREVIATION = new Map(
  NAMED_ZONES.flatMap(({ region, names }) => names.map((name) => [abbreviate(name), region])),
);

/** Java reads a name as its region, so PST in July is daylight time. */
export function regionOfAbbreviation(abbreviation: string): string | undefined {
  return REGIONS_BY_ABBREVIATION.get(abbreviation.toUpperCase());
}

export function zoneName({ micros, zone, offset }: ZonedInstant, isFull: boolean): string {
  if (/^(Z$|[+-])/.test(zone.id)) return zone.id;
  if (zone.id === 'UTC') return isFull ? 'Coordinated Universal Time' : 'UTC';
  const named = NAMED_ZONES.find(({ region }) => region === zone.id);
  if (!named || (named.steadySince && micros / MICROS_PER_DAY < daysFromCivil(named.steadySince, 1, 1))) {
    throw new UnsupportedError(`The preview does not know Java's name for the zone ${zone.id} at this time.`);
  }
  const name = named.names[offset === (named.standardHours + 1) * 3600 ? 1 : 0];
  return isFull ? name : abbreviate(name);
}
