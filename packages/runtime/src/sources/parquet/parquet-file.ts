import { floorDivide, quoteName, type Field } from '@gemline/expr';
import {
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type AsyncBuffer,
  type FileMetaData,
  type SchemaTree,
} from 'hyparquet';
import { buildColumn, type Column } from '../../columns';
import { utf8 } from '../cells/cell-grid';
import { checkSize, checkWidth, SourceError } from '../errors';
import type { FileAccess, Part } from '../files';
import { compressorsFor, type OnPage } from './compressors';
import type { TimeUnit } from './decodings';
import { annotationOf, fieldDecoder, type ColumnNotes } from './parquet-types';
import { durationUnits, sparkTypes, withSparkType } from './writer-schemas';

function leavesOf(node: SchemaTree): string[][] {
  return node.children.length > 0 ? node.children.flatMap(leavesOf) : [node.path];
}

/** hyparquet trusts the footer: on one that contradicts itself, it leaves failures that nobody can catch. */
export function checkedSchema(metadata: FileMetaData): SchemaTree {
  const tree = parquetSchema(metadata);
  const leaves = tree.children.flatMap(leavesOf);
  const names = new Set(leaves.map((path) => path.join('.').toLowerCase()));
  if (names.size < leaves.length) throw new Error('two columns have the same name, which Spark refuses');
  for (const { columns } of metadata.row_groups) {
    const paths = columns.map((column) => column.meta_data?.path_in_schema);
    if (JSON.stringify(paths) !== JSON.stringify(leaves)) throw new Error('its columns are not those of its schema');
  }
  const rows = metadata.row_groups.reduce((total, group) => total + group.num_rows, 0n);
  if (rows !== metadata.num_rows) throw new Error('its row counts do not add up');
  return tree;
}

/** One column of one file, with the type in which it is stored. */
export interface ParquetColumn extends Field {
  readonly decoding?: string;
  readonly notes: ColumnNotes;
  /** The codecs and encodings of its pages. */
  readonly methods: ReadonlySet<string>;
  /** Its numbers are lengths of time. */
  readonly durationUnit?: TimeUnit;
}

export interface ParquetFile {
  readonly path: string;
  readonly columns: readonly ParquetColumn[];
  /** Spark wrote it, and kept its own types in the footer. */
  readonly hasSparkTypes: boolean;
  readonly rowCount: number;
  /** Its dates before 1582 count in the Julian calendar, as Spark 2 wrote them. */
  readonly hasOldCalendar: boolean;
  read(start: number, end: number): Promise<Column[]>;
}

function methodsByColumn({ row_groups: groups }: FileMetaData): Map<string, Set<string>> {
  const methods = new Map<string, Set<string>>();
  for (const { meta_data: chunk } of groups.flatMap(({ columns }) => columns)) {
    if (!chunk) continue;
    const [name] = chunk.path_in_schema;
    methods.set(name, new Set([...(methods.get(name) ?? []), chunk.codec, ...(chunk.encodings ?? [])]));
  }
  return methods;
}

/** Without annotations hyparquet gives the stored values: it would round decimals and timestamps, and turn map keys into text. */
function withoutAnnotations(metadata: FileMetaData): FileMetaData {
  const schema = metadata.schema.map((element) => ({
    ...element,
    logical_type: undefined,
    converted_type: annotationOf(element) === 'UTF8' ? ('UTF8' as const) : undefined,
  }));
  return { ...metadata, schema };
}

async function readRange(files: FileAccess, path: string, start: number, end: number): Promise<ArrayBuffer> {
  checkSize(end - start, 'A Parquet row group');
  return new Uint8Array(end > start ? await files.read(path, start, end) : []).buffer;
}

async function open(files: FileAccess, { path, size }: Part, onPage: OnPage): Promise<ParquetFile> {
  const file: AsyncBuffer = {
    byteLength: size,
    slice(start, end = size) {
      const bytes = readRange(files, path, Math.max(0, start), Math.min(size, end));
      // hyparquet fetches ahead, and may never look at the result.
      bytes.catch(() => undefined);
      return bytes;
    },
  };
  const metadata = await parquetMetadataAsync(file, { geoparquet: false, initialFetchSize: 2 ** 16 });
  const { children } = checkedSchema(metadata);
  checkWidth(children.length);
  const notes = children.map((): ColumnNotes => ({}));
  const decoders = children.map((child, index) => fieldDecoder(child, notes[index]));
  const [ownTypes, durations, methods] = [sparkTypes(metadata), durationUnits(metadata), methodsByColumn(metadata)];
  const schema = children.map(({ element: { name } }, index): ParquetColumn => ({
    name,
    type: withSparkType(decoders[index].type, ownTypes.get(name)),
    decoding: decoders[index].decoding?.(quoteName(name), 1),
    notes: notes[index],
    methods: methods.get(name) ?? new Set(),
    durationUnit: durations.get(name),
  }));
  const options = {
    file,
    metadata: withoutAnnotations(metadata),
    compressors: await compressorsFor(metadata, onPage),
    utf8: false,
    useOffsetIndex: true,
    parsers: {
      timestampFromNanoseconds: (nanos: bigint): bigint => floorDivide(nanos, 1000n),
      stringFromBytes: (bytes?: Uint8Array): string | undefined => bytes && utf8.decode(bytes),
    },
  };

  const read = async (rowStart: number, rowEnd: number): Promise<Column[]> => {
    const raws = new Map(schema.map(({ name }) => [name, new Array<unknown>(rowEnd - rowStart)]));
    await parquetRead({
      ...options,
      rowStart,
      rowEnd,
      onChunk({ columnName, columnData, rowStart: first }) {
        const raw = raws.get(columnName) ?? [];
        const end = Math.min(rowEnd, first + columnData.length);
        for (let row = Math.max(rowStart, first); row < end; row++) raw[row - rowStart] = columnData[row - first];
      },
    });
    return schema.map(({ name, type }, index) => {
      const raw = raws.get(name) ?? [];
      if (raw.findIndex((_, row) => !(row in raw)) >= 0) throw new Error(`the column ${name} lacks some rows`);
      return buildColumn(type, raw.length, (row) => decoders[index].decode(raw[row]));
    });
  };
  return {
    path,
    columns: schema,
    hasSparkTypes: ownTypes.size > 0,
    rowCount: Math.max(0, Number(metadata.num_rows)),
    hasOldCalendar: metadata.key_value_metadata?.some(({ key }) => key === 'org.apache.spark.legacyDateTime') ?? false,
    read: (start, end) => named(path, read(start, end)),
  };
}

async function named<Result>(path: string, reading: Promise<Result>): Promise<Result> {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof SourceError) throw error;
    throw new SourceError(
      'unreadable-file',
      `${path} is not a Parquet file, or is damaged: ${(error as Error).message}.`,
    );
  }
}

/** Reads the footer. Rows are read when they are asked for, and only their pages. */
export function openParquetFile(files: FileAccess, part: Part, onPage: OnPage): Promise<ParquetFile> {
  return named(part.path, open(files, part, onPage));
}
