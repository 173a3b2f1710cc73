import { counted } from '@gemline/gems';
import type { CellInspection } from './window-inspection';

/** What there is to say about one cell. Values are spelled already. */
export interface CellFacts extends Omit<CellInspection, 'explanation'> {
  /** The function's main name, and the call as SQL. */
  readonly name: string;
  readonly label: string;
  readonly result: string;
  /** Whether the function takes one row's value. */
  readonly picks: boolean;
  readonly ignoreNulls: boolean;
  /** The first argument at a position, if the function has one. Undefined for a row that it skips. */
  readonly argumentAt?: (position: number) => string | undefined;
}

const VALUES_LISTED = 7;
const SUMS = new Set(['sum', 'try_sum']);
const AVERAGES = new Set(['avg', 'try_avg']);

function explainRanking({ name, position, partition, peers, result }: CellFacts): string | undefined {
  const size = partition.end - partition.start;
  const place = `This is row ${position - partition.start + 1} of ${size} in its partition`;
  const ahead = peers.start - partition.start;
  const ties = peers.end - peers.start - 1;
  const tied = ties > 0 ? ` It ties with ${counted(ties, 'other row')}.` : '';
  switch (name) {
    case 'row_number':
      return `${place}.${tied}`;
    case 'ntile':
      return `${place}, which falls in bucket ${result}.`;
    case 'rank':
      return `With ${counted(ahead, 'row')} ahead of it, its rank is ${result}.${tied}`;
    case 'dense_rank':
      return `With ${counted(Number(result) - 1, 'distinct order value')} ahead of it, its dense rank is ${result}.${tied}`;
    case 'percent_rank':
      return size === 1
        ? `It is alone in its partition, which gives ${result}.`
        : `Ahead of it are ${ahead} of the ${size - 1} other rows: ${ahead} / ${size - 1} = ${result}.`;
    case 'cume_dist':
      return `Ahead of it or tied with it are ${peers.end - partition.start} of the ${counted(size, 'row')}: ${peers.end - partition.start} / ${size} = ${result}.`;
    default:
      return undefined;
  }
}

function explainPick({ name, label, position, frame, picked, result, ignoreNulls }: CellFacts): string {
  const isOffset = name === 'lag' || name === 'lead';
  if (picked === undefined) {
    return `${label} finds no such row in ${isOffset ? 'the partition' : `its frame of ${counted(frame.end - frame.start, 'row')}`}, so it gives ${result}.`;
  }
  const distance = picked - position;
  const which =
    distance === 0 ? 'this row' : `the row ${Math.abs(distance)} ${distance < 0 ? 'before' : 'after'} this one`;
  const within = isOffset ? '' : `, row ${picked - frame.start + 1} of the ${frame.end - frame.start} in its frame`;
  return `${label} takes ${result} from ${which}${within}${ignoreNulls ? ', skipping nulls' : ''}.`;
}

function explainAggregate({ name, label, frame, result, argumentAt }: CellFacts): string {
  const size = frame.end - frame.start;
  if (size === 0) return `${label} has an empty frame, so it gives ${result}.`;
  const over = `${label} over ${counted(size, 'row')}`;
  if (!argumentAt) return `${over} is ${result}.`;
  const values: string[] = [];
  for (let position = frame.start; position < frame.end && values.length <= VALUES_LISTED; position++) {
    const value = argumentAt(position);
    if (value !== undefined) values.push(value);
  }
  if (values.length === 0) return `${over} has no value to use, so it gives ${result}.`;
  const isWhole = values.length <= VALUES_LISTED;
  const listed = isWhole ? values : [...values.slice(0, VALUES_LISTED), '…'];
  if (SUMS.has(name)) return `${over}: ${listed.join(' + ')} = ${result}`;
  if (AVERAGES.has(name) && isWhole) return `${over}: (${listed.join(' + ')}) / ${values.length} = ${result}`;
  return `${over} (${listed.join(', ')}) is ${result}.`;
}

export function explainCell(facts: CellFacts): string {
  return explainRanking(facts) ?? (facts.picks ? explainPick(facts) : explainAggregate(facts));
}
