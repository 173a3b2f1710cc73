import type { OptionsConfig } from '../formats/source-config';
import { matchesWildcards } from '../../model/wildcards';
import { jdbcTables, nameParts, unquoted, vendorOf } from './jdbc-places';

export interface Folder {
  readonly kind: 'folder';
  /** The first is `/` for a full path, or the scheme and host of a remote one. */
  readonly steps: readonly string[];
  readonly isDelta: boolean;
}

/** Where a Source reads or a Target writes, in one spelling. An environment variable stays as it was written. */
export type Place =
  | Folder
  | { readonly kind: 'table'; readonly name: string; readonly isInSessionCatalog: boolean }
  | { readonly kind: 'jdbc'; readonly vendor?: string; readonly tables: readonly string[] };

/** Braces multiply, so only this many of a pattern's alternatives are compared here. The job compares them all. */
const MOST_ALTERNATIVES = 200;

export function folderAt(path: string, isDelta = false): Folder {
  const local = path.replace(/^file:(?:\/\/[^/]*)?/i, '');
  const [origin] = /^[a-z][a-z0-9+.-]+:(?:\/\/[^/]*)?(?=\/|$)/i.exec(local) ?? [''];
  const remote = origin.toLowerCase().replace(/^(s3)[an]|:8020$/, '$1');
  const root = origin ? [remote] : local.startsWith('/') ? ['/'] : [];
  const steps: string[] = [];
  for (const step of local.slice(origin.length).split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return { kind: 'folder', steps: [...root, ...steps], isDelta };
}

/** The paths that `{a,b}` stands for. */
export function alternativesOf(pattern: string): string[] {
  const paths = [pattern];
  for (let index = 0; index < paths.length && paths.length < MOST_ALTERNATIVES; index++) {
    const braces = /(?<![$\\])\{([^{}]*)\}/.exec(paths[index]);
    if (!braces) continue;
    const [before, after] = [paths[index].slice(0, braces.index), paths[index].slice(braces.index + braces[0].length)];
    for (const choice of braces[1].split(',').slice(0, MOST_ALTERNATIVES)) paths.push(before + choice + after);
  }
  return paths;
}

function catalogPlace(name: string): Place {
  const written = nameParts(name).map(unquoted);
  const parts = written.map((part) => part.toLowerCase());
  if (parts.length === 2 && /^(?:delta|parquet|orc|csv|json)$/.test(parts[0]) && written[1].includes('/')) {
    return folderAt(written[1], parts[0] === 'delta');
  }
  const full = ['spark_catalog', 'default'].slice(0, Math.max(0, 3 - parts.length)).concat(parts);
  return { kind: 'table', name: JSON.stringify(full), isInSessionCatalog: full[0] === 'spark_catalog' };
}

/** Spark reads the names of options in any case. */
export function optionNamed(options: OptionsConfig | undefined, name: string): string | undefined {
  const entry = Object.entries(options ?? {}).findLast(([key]) => key.toLowerCase() === name.toLowerCase());
  return entry && entry[1] !== '' ? String(entry[1]) : undefined;
}

/** `fill` puts the parameters' values into a text. */
export function placeOf(
  format: string | undefined,
  config: { readonly path: string; readonly options?: OptionsConfig },
  fill: (text: string) => string,
): Place {
  const path = fill(config.path);
  if (format === 'table') return catalogPlace(path);
  if (format !== 'jdbc') return folderAt(path, format === 'delta');
  const [url, dbtable, query] = ['url', 'dbtable', 'query'].map((name) => optionNamed(config.options, name));
  const address = url === undefined ? path : fill(url);
  const from = query !== undefined ? `(${fill(query)}\n)` : dbtable !== undefined ? fill(dbtable) : path;
  return { kind: 'jdbc', vendor: vendorOf(address), tables: jdbcTables(address, from) };
}

/** Whether `inner` is `outer`, or lies in it. A query lies in each table that it reads. */
export function contains(outer: Place, inner: Place): boolean {
  if (outer.kind === 'folder' && inner.kind === 'folder')
    return outer.steps.length > 0 && outer.steps.every((step, index) => inner.steps[index] === step);
  if (outer.kind === 'jdbc' && inner.kind === 'jdbc') return outer.tables.some((name) => inner.tables.includes(name));
  return outer.kind === 'table' && inner.kind === 'table' && outer.name === inner.name;
}

/** A pattern may match the folder or files in it, and a folder is read with its partitions, such as `year=2024`. */
export function mayReach(source: Place, folder: Place): boolean {
  if (source.kind !== 'folder' || folder.kind !== 'folder' || folder.steps.length === 0) return false;
  return folder.steps.every((step, index) =>
    index < source.steps.length
      ? matchesWildcards(source.steps[index].replace(/\[[^[\]]+\]/g, '?'), step)
      : step.includes('='),
  );
}

export function isRemote(place: Place): boolean {
  return place.kind === 'folder' && /^[a-z0-9+.-]+:\/\//.test(place.steps[0] ?? '');
}
