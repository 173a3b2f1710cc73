import { snappyUncompress, type Compressors, type FileMetaData } from 'hyparquet';

type Decompress = NonNullable<Compressors['GZIP']>;

/** Told the size of each page before it is decompressed, and may refuse it. */
export type OnPage = (bytes: number) => void;

export async function compressorsFor({ row_groups: groups }: FileMetaData, onPage: OnPage): Promise<Compressors> {
  const codecs = new Set(groups.flatMap(({ columns }) => columns.map((column) => column.meta_data?.codec)));
  const SNAPPY: Decompress = (input, length) => {
    const output = new Uint8Array(length);
    snappyUncompress(input, output);
    return output;
  };
  const needsMore = [...codecs].some((codec) => codec !== 'SNAPPY' && codec !== 'UNCOMPRESSED');
  const all = { ...(needsMore && (await import('hyparquet-compressors')).compressors), SNAPPY };
  const bounded = Object.entries(all).map(([codec, decompress]): [string, Decompress] => [
    codec,
    (input, length) => {
      onPage(length);
      // A page of only nulls has no bytes, on which the LZ4 decoder fails.
      return length === 0 ? new Uint8Array() : decompress(input, length);
    },
  ]);
  return Object.fromEntries(bounded);
}
