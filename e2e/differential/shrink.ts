import type { GemJson } from '@gemline/gems/testing';
import { astChildren, quoteName, tryParseExpression } from '@gemline/expr';
import { upstreamIds, type Pipeline } from '@gemline/gems';
import { pipelineInZone } from './trial';
import type { TableConfig } from './generate/tables';

/** The first of the candidates that still shows the difference. */
export type FindFailing = (candidates: readonly Pipeline[]) => Promise<Pipeline | undefined>;

const MOST_ROUNDS = 25;

/** Each half, or for a short list each way to leave one item out. */
function shorterLists<Item>(items: readonly Item[]): Item[][] {
  const half = Math.ceil(items.length / 2);
  const halves = items.length > 2 ? [items.slice(0, half), items.slice(half)] : [];
  return [...halves, ...(items.length <= 6 ? items.map((_, index) => items.toSpliced(index, 1)) : [])];
}

function smallerExpressions(text: string): string[] {
  const ast = tryParseExpression(text);
  const parts = ast ? astChildren(ast).filter(({ kind }) => kind === 'call' || kind === 'cast' || kind === 'case') : [];
  return parts.map(({ span }) => text.slice(span.start, span.end)).filter((part) => part !== text);
}

/** Every way to make one list or one expression in a config smaller. */
function smallerJson(json: unknown, key?: string): unknown[] {
  if (typeof json === 'string') return key === 'expression' || key === 'condition' ? smallerExpressions(json) : [];
  if (Array.isArray(json)) {
    return [
      ...shorterLists(json),
      ...json.flatMap((item, index) => smallerJson(item).map((smaller) => json.with(index, smaller))),
    ];
  }
  if (typeof json !== 'object' || json === null) return [];
  return Object.entries(json).flatMap(([name, part]) =>
    smallerJson(part, name).map((smaller) => ({ ...json, [name]: smaller })),
  );
}

function smallerTables({ columns, rows }: TableConfig, readers: readonly GemJson[]): TableConfig[] {
  const mentions = JSON.stringify(readers.map(({ config }) => config));
  const isRead = columns.map(
    ({ name }, index) => index === 0 || mentions.includes(JSON.stringify(quoteName(name)).slice(1, -1)),
  );
  const read = <Item>(items: readonly Item[]): Item[] => items.filter((_, index) => isRead[index]);
  const narrower = isRead.includes(false) ? [{ columns: read(columns), rows: rows.map(read) }] : [];
  return [...narrower, ...shorterLists(rows).map((fewer) => ({ columns, rows: fewer }))];
}

function candidatesOf({ gems, settings }: Pipeline): Pipeline[] {
  const readers = gems.filter(({ type }) => type !== 'Table');
  const variants = (gem: GemJson): unknown[] =>
    gem.type === 'Table' ? smallerTables(gem.config as TableConfig, readers) : smallerJson(gem.config);
  return gems.toReversed().flatMap((gem) =>
    variants(gem).map((config) =>
      pipelineInZone(
        settings.timeZone,
        gems.map((each) => (each === gem ? { ...gem, config: config as object } : each)),
      ),
    ),
  );
}

/** Makes a pipeline smaller for as long as it still differs from Spark at `gem`. */
export async function shrink(pipeline: Pipeline, gem: string | undefined, findFailing: FindFailing): Promise<Pipeline> {
  const needed = gem === undefined ? undefined : new Set([gem, ...upstreamIds(pipeline, gem)]);
  let smallest = { ...pipeline, gems: pipeline.gems.filter(({ id }) => needed?.has(id) ?? true) };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const smaller = await findFailing(candidatesOf(smallest));
    if (!smaller) break;
    smallest = smaller;
  }
  return smallest;
}
