import { isNumeric, type DataType } from '@gemline/expr';
import type { Random } from './random';

type Bound = 'unboundedPreceding' | 'currentRow' | 'unboundedFollowing' | { preceding: string } | { following: string };
export type FrameJson = { type: 'default' } | { type: 'rows' | 'range'; start: Bound; end: Bound };

const MONTHS = ['INTERVAL 1 MONTH', 'INTERVAL 0 MONTHS', 'INTERVAL 13 MONTHS'];
const DAYS = ['INTERVAL 1 DAY', 'INTERVAL 2 DAYS', 'INTERVAL 30 DAYS'];
const HOURS = ['INTERVAL 1 HOUR', 'INTERVAL 23 HOURS', 'INTERVAL 24 HOURS'];
const COUNTS = ['0', '1', '1', '2', '3', '-1', '100'];

/** Lists of offsets of one type, as both ends of a frame must be. Some do not fit the key. */
function offsetChoices(key: DataType | undefined): string[][] {
  if (key && isNumeric(key)) return [COUNTS, COUNTS, ['0.5', '1.5', '2.25'], ['0.1D', '1e3']];
  if (key?.kind === 'yearMonthInterval') return [MONTHS];
  if (key?.kind === 'dayTimeInterval') return [DAYS, HOURS];
  return [DAYS, DAYS, MONTHS, HOURS, COUNTS];
}

export function randomFrame(random: Random, key: DataType | undefined): FrameJson {
  const type = random.pick(['default', 'rows', 'rows', 'range', 'range', 'range']);
  if (type === 'default') return { type };
  const offsets = type === 'rows' ? [...COUNTS, '2147483647'] : random.pick(offsetChoices(key));
  const [preceding, following] = [{ preceding: random.pick(offsets) }, { following: random.pick(offsets) }];
  return {
    type,
    start: random.pick(['unboundedPreceding', 'currentRow', preceding, preceding, { following: random.pick(offsets) }]),
    end: random.pick(['unboundedFollowing', 'currentRow', following, following, { preceding: random.pick(offsets) }]),
  };
}

function boundSql(bound: Bound): string {
  if (typeof bound === 'string') return bound.replace(/[A-Z]/, ' $&');
  return 'preceding' in bound ? `${bound.preceding} preceding` : `${bound.following} following`;
}

export function frameSql(frame: FrameJson): string {
  return frame.type === 'default' ? '' : `${frame.type} between ${boundSql(frame.start)} and ${boundSql(frame.end)}`;
}
