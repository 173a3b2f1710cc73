import { gemFinder } from '../analysis/graph';
import { parsePipelineText, serializePipeline } from '../file/parse-pipeline';
import { freeName, sameName, type Gem, type Pipeline, type Position } from '../model';
import { withInputs } from './connections';
import { gemIds } from './gems';
import { placeUnplaced } from './lay-out';

/** The name in `:name` or `${name}`. */
const PARAMETER_USE = /(?<=:|\$\{)\w+/g;

/** The clipboard's text for some gems and notes. It is a pipeline file, with the parameters that they may use. */
export function copyGems(pipeline: Pipeline, ids: readonly string[], noteIds: readonly string[] = []): string {
  const gems = pipeline.gems.filter(({ id }) => ids.includes(id));
  const configs = JSON.stringify(gems.map(({ config }) => config));
  const mentioned: readonly string[] = configs.match(PARAMETER_USE) ?? [];
  return serializePipeline({
    ...pipeline,
    gems,
    notes: pipeline.notes?.filter(({ id }) => noteIds.includes(id)),
    parameters: pipeline.parameters?.filter(({ name }) => mentioned.some((word) => sameName(word, name))),
  });
}

export interface Pasted {
  readonly pipeline: Pipeline;
  readonly ids: readonly string[];
  readonly noteIds: readonly string[];
}

const NUDGE: Position = { x: 32, y: 96 };

function freeIds(wanted: readonly string[], taken: readonly string[]): string[] {
  const ids: string[] = [];
  for (const id of wanted) ids.push(freeName(id, [...taken, ...ids]));
  return ids;
}

/**
 * Adds copied gems under free ids, with their top left corner at `at`. Edges between them are kept, and so is an edge
 * from a gem that the pipeline has. Undefined if the text is not a pipeline.
 */
export function pasteGems(pipeline: Pipeline, text: string, at?: Position): Pasted | undefined {
  const parsed = parsePipelineText(text).pipeline;
  if (!parsed) return undefined;
  const copied = placeUnplaced(parsed);
  const corners = [...copied.gems, ...(copied.notes ?? [])].flatMap(({ position }) => position ?? []);
  const shift = at
    ? { x: at.x - Math.min(...corners.map(({ x }) => x)), y: at.y - Math.min(...corners.map(({ y }) => y)) }
    : NUDGE;
  const shifted = ({ x, y }: Position): Position => ({ x: x + shift.x, y: y + shift.y });

  const ids = freeIds(gemIds(copied), gemIds(pipeline));
  const [findCopied, findPresent] = [gemFinder(copied), gemFinder(pipeline)];
  const relink = (ref: string): string => {
    const above = findCopied(ref);
    if (above) return ids[copied.gems.indexOf(above)] + ref.slice(above.id.length);
    return findPresent(ref) ? ref : '';
  };
  const gems = copied.gems.map((gem, index): Gem =>
    withInputs({ ...gem, id: ids[index], position: gem.position && shifted(gem.position) }, gem.inputs.map(relink)),
  );

  const { notes = [], parameters = [] } = pipeline;
  const noteIds = freeIds(
    (copied.notes ?? []).map(({ id }) => id),
    notes.map(({ id }) => id),
  );
  const newNotes = (copied.notes ?? []).map((note, index) => ({
    ...note,
    id: noteIds[index],
    position: shifted(note.position),
  }));
  const newParameters = (copied.parameters ?? []).filter(
    ({ name }) => !parameters.some((other) => sameName(other.name, name)),
  );
  return {
    pipeline: {
      ...pipeline,
      gems: [...pipeline.gems, ...gems],
      ...(newNotes.length > 0 && { notes: [...notes, ...newNotes] }),
      ...(newParameters.length > 0 && { parameters: [...parameters, ...newParameters] }),
    },
    ids,
    noteIds,
  };
}
