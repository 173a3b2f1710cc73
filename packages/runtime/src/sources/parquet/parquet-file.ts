import { floorDivide, parseType, type DataType, type Schema } from '@gemline/expr';
import { parquetMetadataAsync, parquetRead, type AsyncBuffer, type FileMetaData } from 'hyparquet';
import { buildColumn } from '../../columns/build-column';
import type { Column } from '../../columns/column';
import type { FileAccess } from '../../file-access';
import { utf8 } from '../cells/cell-grid';
import type { Part } from '../files/list-parts';
import { SourceError } from '../source-error';
import { checkSize, checkWidth } from '../source-limits';
import { checkedSchema } from './checked-schema';
import { compressorsFor, type OnPage } from './compressors';
import { annotationOf, fieldDecoder } from './parquet-types';

export interface ParquetFile {
  readonly schema: Schema;
  readonly rowCount: number;
  /** Its dates before 1582 count in the Julian calendar, as Spark 2 wrote them. */
  readonly hasOldCalendar: boolean;
  read(start: number, end: number): Promise<Column[]>;
}

function noteOf({ key_value_metadata: notes }: FileMetaData, key: string): string | undefined {
  return notes?.find((note) => note.key === `org.apache.spark.${key}`)?.value;
}

/** For intervals and bare NULLs Spark stores numbers, and names the type in its own copy of the schema. */
function sparkOnlyTypes(metadata: FileMetaData): Map<string, DataType> {
  const { fields = [] } = JSON.parse(noteOf(metadata, 'sql.parquet.row.metadata') ?? '{}') as {
    fields?: { name: string; type: unknown }[];
  };
  const own = fields.filter(({ type }) => typeof type === 'string' && /^(?:interval |void$)/.test(type));
  return new Map(own.map(({ name, type }) => [name, parseType(type as string)]));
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
  const decoders = children.map(fieldDecoder);
  const ownTypes = sparkOnlyTypes(metadata);
  const schema = children.map(({ element: { name } }, index) => ({
    name,
    type: ownTypes.get(name) ?? decoders[index].type,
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
    schema,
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
