import { formatOfPath, isFileFormat, type FileFormat, type SourceFormat } from '@gemline/gems';
import { SourceError, type ReadLog } from '../errors';
import { byteChunks, headOf, isGzip, startsWith } from './byte-chunks';
import { markedEncoding } from './detect-encoding';
import type { FileAccess } from './file-access';
import { fileNameOf, isHidden, type Part } from './list-parts';

const ascii = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));

/** Files that are known by their first bytes, and that the preview cannot read. */
const UNREADABLE: readonly (readonly [start: number[], advice: string])[] = [
  [[0xd0, 0xcf, 0x11, 0xe0], 'an old or password-protected Excel workbook. Save it as .xlsx without a password'],
  [ascii('ORC\n'), 'an ORC file. Set the format to ORC, and give a sample file or a schema'],
  [ascii('Obj\x01'), 'an Avro file. Save it as Parquet or JSON'],
  [ascii('%PDF-'), 'a PDF document. Export its table as CSV'],
  [ascii('BZh91AY'), 'compressed with bzip2. Unpack it, or use gzip'],
  [[0x28, 0xb5, 0x2f, 0xfd], 'compressed with zstd. Unpack it, or use gzip'],
];

function markedFormat(head: Uint8Array): FileFormat | undefined {
  if (startsWith(head, ascii('PAR1\x15'))) return 'parquet';
  return startsWith(head, ascii('PK\x03\x04')) ? 'xlsx' : undefined;
}

function isBinary(head: Uint8Array): boolean {
  // Hive separates cells, items and keys by the bytes 1, 2 and 3. Binary data has zeros too, or no lines.
  const firstControl = head.includes(0) || !head.includes(0x0a) ? 0 : 4;
  const controls = head.filter((byte) => (byte >= firstControl && byte < 9) || (byte > 13 && byte < 27)).length;
  return !markedEncoding(head) && controls > 4 && controls > head.length / 20;
}

function textFormat(head: Uint8Array): FileFormat {
  const text = new TextDecoder().decode(head.subarray(0, 200).filter((byte) => byte > 0 && byte < 0x80));
  return /^\s*(?:\[\s*)?\{\s*["'}]/.test(text) ? 'json' : 'csv';
}

/** Spark goes by a file's name where we go by its content. */
async function checkName(files: FileAccess, { path }: Part, log: ReadLog): Promise<void> {
  const name = fileNameOf(path);
  if (isHidden(name))
    log.needsCopy('Spark passes over a file whose name starts with a dot or an underscore, or ends in ._COPYING_');
  if (name.includes(':')) log.needsCopy('its name holds a colon');
  const isPacked = isGzip(await files.read(path, 0, 2));
  if (isPacked && !name.endsWith('.gz')) log.needsCopy('it is gzipped, and its name does not end in .gz');
  if (!isPacked && name.endsWith('.gz')) log.needsCopy('its name ends in .gz, and it is not gzipped');
}

export async function detectFormat(
  files: FileAccess,
  part: Part,
  declared: SourceFormat | undefined,
  log: ReadLog,
): Promise<FileFormat> {
  const { bytes: head } = await headOf(byteChunks(files, part));
  const refuse = (what: string): never => {
    throw new SourceError('unreadable-file', `The preview cannot read ${part.path}: it is ${what}.`);
  };
  const marked = markedFormat(head);
  if (marked && declared && marked !== declared)
    refuse(`${marked}, and the format says ${declared}. Change the format`);
  if (marked === 'xlsx') return marked;
  await checkName(files, part, log);
  if (marked) return marked;

  for (const [start, advice] of UNREADABLE) if (startsWith(head, start)) refuse(advice);
  const named = declared ?? formatOfPath(part.path);
  if (named === 'parquet' || declared === 'xlsx') return named as FileFormat;
  if (isBinary(head)) refuse('neither text, Parquet nor an Excel workbook');
  return isFileFormat(named) && named !== 'xlsx' ? named : textFormat(head);
}
