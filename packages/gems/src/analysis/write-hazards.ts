import type { DiagnosticCode } from '@gemline/expr/internal';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { formatNamed } from '../kinds/formats/source-formats';
import { textWithDefaults } from '../kinds/source/runtime-text';
import { productionFormat } from '../kinds/source/source-location';
import {
  alternativesOf,
  contains,
  folderAt,
  isRemote,
  mayReach,
  optionNamed,
  placeOf,
  type Place,
} from '../kinds/target/places';
import { replacesWrittenPartitions } from '../kinds/target/write-mode';
import { isBlank, type Gem } from '../model';
import type { PipelineContext } from './lower-gem';

/** A Target that could change a Source while the job still has to read it, and how the job prevents that. */
export interface WriteHazard {
  readonly target: string;
  readonly source: string;
  /**
   * `compare`: the job compares their files before it writes anything, and stops if they meet. `copy`: it first stores
   * the rows that are still to be used. `copy-for-later`: the same, but the Target's own rows need no copy.
   */
  readonly remedy: 'compare' | 'copy' | 'copy-for-later';
}

export interface WriteHazards {
  readonly diagnostics: Diagnostic[];
  readonly hazards: WriteHazard[];
}

interface Writer {
  readonly gem: Extract<Gem, { type: 'Target' }>;
  readonly position: number;
  readonly place: Place;
}

interface Reader {
  readonly gem: Extract<Gem, { type: 'Source' }>;
  readonly position: number;
  /** The first is the path as it was written, and the others are what its braces stand for. */
  readonly places: readonly Place[];
  readonly sample?: Place;
  /** The ids of the gems that its rows reach, and the position of the last of them. */
  readonly reached: ReadonlySet<string>;
  readonly lastUse: number;
}

function readerOf(gem: Reader['gem'], gems: readonly Gem[], fill: (text: string) => string): Reader {
  const { path, samplePath } = gem.config;
  const place = placeOf(productionFormat(gem.config), gem.config, fill);
  const choices = place.kind === 'folder' ? alternativesOf(fill(path)).slice(1) : [];
  const reached = new Set([gem.id]);
  for (const { id, inputs } of gems)
    if (inputs.some((ref) => reached.has(ref.split('.')[0]) || reached.has(ref))) reached.add(id);
  return {
    gem,
    position: gems.indexOf(gem),
    places: [place, ...choices.map((choice) => folderAt(choice))],
    sample: samplePath ? folderAt(fill(samplePath)) : undefined,
    reached,
    lastUse: gems.findLastIndex(({ id, disabled }) => reached.has(id) && !disabled),
  };
}

/** Whether the old rows are gone before the new ones are computed. Delta and other catalogs swap them at the end. */
function emptiesFirst({ gem, place }: Writer): boolean {
  if (gem.config.mode !== 'overwrite') return false;
  return place.kind === 'folder' ? !place.isDelta : place.kind === 'jdbc' || place.isInSessionCatalog;
}

/** Whether two places that are spelled differently could still be one, through a link, a view or a parameter. */
function mayBeOne(writer: Writer, reader: Reader): boolean {
  const [written, [read]] = [writer.place, reader.places];
  if (written.kind === 'jdbc' && read.kind === 'jdbc')
    return !written.vendor || !read.vendor || written.vendor === read.vendor;
  if (written.kind === 'jdbc' || read.kind === 'jdbc') return false;
  if (written.kind === 'folder' && read.kind === 'folder' && written.isDelta && !read.isDelta) return false;
  const isFixed = !/[${]/.test(writer.gem.config.path + reader.gem.config.path);
  return !(isFixed && isRemote(written) && isRemote(read));
}

function concerning(
  { gem }: Writer,
  severity: Diagnostic['severity'],
  code: DiagnosticCode,
  message: string,
): Diagnostic {
  return { severity, code, message, gem: gem.id, path: ['path'] };
}

function nameOf({ gem, place }: Writer): string {
  return place.kind === 'jdbc' && /^(?:jdbc:|\s*$)/i.test(gem.config.path) ? 'this table' : gem.config.path;
}

function checkPair(writer: Writer, reader: Reader, mustWait: boolean, found: WriteHazards): void {
  const { place, gem } = writer;
  const [name, source] = [nameOf(writer), reader.gem.id];
  const guard = (remedy: WriteHazard['remedy']): void => {
    const opensEarlier = remedy === 'compare' || reader.position > writer.position;
    if (!reader.gem.disabled && !(mustWait && opensEarlier)) found.hazards.push({ target: gem.id, source, remedy });
  };
  const isSame = reader.places.some((read) => contains(place, read));
  const mayMatch = reader.places.some((read) => mayReach(read, place));
  const isReadLater = reader.lastUse > writer.position;
  const isStillRead = isReadLater || reader.reached.has(gem.id);

  if (emptiesFirst(writer) && place.kind === 'folder') {
    if (isSame || (reader.sample && contains(place, reader.sample))) {
      const message = `Overwriting ${name} would delete the data that ${source} reads. Write to another folder.`;
      found.diagnostics.push(concerning(writer, 'error', 'overwrites-input', message));
    } else if (mayMatch || (reader.sample && mayReach(reader.sample, place))) {
      const message = `${source} can read files in ${name}, which overwriting deletes. Write to a folder that its path does not cover.`;
      found.diagnostics.push(concerning(writer, 'warning', 'may-overwrite-input', message));
    }
    if (mayMatch || mayBeOne(writer, reader)) guard('compare');
  } else if (!isStillRead || reader.gem.disabled) return;
  else if (emptiesFirst(writer)) {
    if (isSame) {
      const message = `Overwriting ${name} would empty the table before ${source} has read it. Write to another table, and swap the two once the job has succeeded.`;
      found.diagnostics.push(concerning(writer, 'error', 'overwrites-input', message));
    } else if (mayBeOne(writer, reader)) guard(place.kind === 'jdbc' ? 'copy' : 'compare');
  } else if (isSame && reader.position > writer.position) {
    const message = `${source} reads ${name} after ${gem.id} has written it, but the preview shows what is there now. Connect the gems directly, or read it in a pipeline of its own.`;
    found.diagnostics.push(concerning(writer, 'warning', 'reads-own-output', message));
  } else if (gem.config.mode === 'overwrite' || gem.config.mode === 'append') {
    // A database shows each task's rows as it ends, and a table of another catalog may be a database's.
    const isAtomic = place.kind === 'folder' || (place.kind === 'table' && place.isInSessionCatalog);
    if (isSame && !isAtomic) guard('copy');
    else if (isReadLater && (isSame || mayMatch)) guard('copy-for-later');
    else if (isReadLater && mayBeOne(writer, reader)) guard(place.kind === 'jdbc' ? 'copy-for-later' : 'compare');
  }
}

/** Whether a full path ends with a relative one, so that they are one folder if the job runs in the right place. */
function endsWith(full: Place, relative: Place): boolean {
  if (full.kind !== 'folder' || relative.kind !== 'folder' || full.steps[0] !== '/') return false;
  const { length } = relative.steps;
  return length > 0 && relative.steps.every((step, index) => step !== '/' && full.steps.at(index - length) === step);
}

/** What goes wrong when `later` writes where `earlier` has. */
function sharedPlace(earlier: Writer, later: Writer): Diagnostic | undefined {
  const [covers, isInside] = [contains(later.place, earlier.place), contains(earlier.place, later.place)];
  const mayBeSame = endsWith(earlier.place, later.place) || endsWith(later.place, earlier.place);
  if (!covers && !isInside && !mayBeSame) return undefined;
  const { id, config } = later.gem;
  const [first, name] = [earlier.gem.id, nameOf(later)];
  const warning = (message: string): Diagnostic => concerning(later, 'warning', 'shared-target', message);
  if (covers !== isInside) {
    const effect =
      covers && config.mode === 'overwrite' ? `${id} deletes what ${first} wrote` : 'their files get mixed';
    return warning(
      `${first} writes ${nameOf(earlier)} and ${id} writes ${name}. One folder is inside the other, so ${effect}. Give each a folder of its own.`,
    );
  }
  const both = `${first} and ${id} ${covers ? 'both write' : 'may both write'} ${name}`;
  if (formatNamed(config.format) !== formatNamed(earlier.gem.config.format))
    return warning(`${both}, in different formats. Give each a place of its own.`);
  if (config.mode === 'append')
    return concerning(later, 'info', 'shared-target', `${both}: ${id} adds its rows to those of ${first}.`);
  const replaced = replacesWrittenPartitions(config) ? 'the partitions that both write' : `what ${first} wrote`;
  const effect = { overwrite: `replaces ${replaced}`, error: 'stops the job', ignore: 'writes nothing' }[config.mode];
  return {
    ...warning(`${both}, so ${id} ${effect}. Append, or give each a place of its own.`),
    fixes: [
      { label: `Append to the rows of ${first}`, gems: [{ ...later.gem, config: { ...config, mode: 'append' } }] },
    ],
  };
}

/** Compares each Target with the Sources and the Targets before it. `gems` are in the order in which the job runs. */
export function writeHazards(gems: readonly Gem[], { parameters, semantics }: PipelineContext): WriteHazards {
  const fill = (text: string): string =>
    textWithDefaults(
      text.replace(/(?<!\$)\$\{env:/g, () => '$${env:'),
      parameters,
      semantics.timeZone,
    ) ?? text;
  const isNamed = ({ config }: Reader['gem'] | Writer['gem']): boolean =>
    !isBlank(config.path) || formatNamed(config.format) === 'jdbc';
  const writers = gems.flatMap((gem, position): Writer[] => {
    if (gem.type !== 'Target' || gem.disabled || !isNamed(gem)) return [];
    const format = formatNamed(gem.config.format);
    // The option makes an external table, and an overwrite that creates it empties that folder.
    const location = format === 'table' ? optionNamed(gem.config.options, 'path') : undefined;
    const places = [placeOf(format, gem.config, fill), ...(location ? [folderAt(fill(location))] : [])];
    return places.map((place) => ({ gem, position, place }));
  });
  const found: WriteHazards = { diagnostics: [], hazards: [] };
  if (writers.length === 0) return found;

  const readers = gems.flatMap((gem) => (gem.type === 'Source' ? readerOf(gem, gems, fill) : []));
  // A Source that reads what the job has written must keep its turn, so it cannot be opened any earlier.
  const waiting = new Set(
    readers.filter(({ position, places }) =>
      writers.some((writer) => writer.position < position && places.some((read) => contains(writer.place, read))),
    ),
  );
  writers.forEach((writer, index) => {
    for (const reader of readers) checkPair(writer, reader, waiting.has(reader), found);
    const [shared] = writers.slice(0, index).flatMap((earlier) => sharedPlace(earlier, writer) ?? []);
    if (shared) found.diagnostics.push(shared);
  });
  return found;
}
