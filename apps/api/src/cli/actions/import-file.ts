import { semanticsIn } from '@gemline/expr/internal';
import { emptyPipeline, importSql, serializePipeline, SQL_LIMITS, type Diagnostic } from '@gemline/gems/internal';
import { DEFAULT_SAMPLE_ROWS } from '@gemline/runtime';
import { findTableFiles } from '@gemline/runtime/internal';
import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { diskReason } from '../../disk/disk-errors';
import { diskFiles } from '../../disk/disk-files';
import { writeWhole } from '../../disk/write-whole';
import { failOnErrors, formatDiagnostic, printable } from '../io/print-diagnostics';
import { jsonLine } from '../preview/print-report';

export interface ImportFlags {
  readonly data?: string;
  readonly timeZone: string;
  readonly keepSql?: boolean;
  readonly force?: boolean;
  readonly format: 'text' | 'json';
}

interface Outcome {
  /** The path of the file that was written. */
  readonly pipeline?: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** The most bytes that a character takes. */
const BYTES_PER_CHARACTER = 4;

function refuse(code: Diagnostic['code'], message: string): Outcome {
  return { diagnostics: [{ severity: 'error', code, message }] };
}

/** Editors on Windows save scripts as UTF-16. Undefined for bytes that are no Unicode. */
function decode(bytes: Uint8Array): string | undefined {
  const mark = (bytes[0] << 8) | bytes[1];
  try {
    return new TextDecoder({ 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[mark] ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

async function importFile(file: string, { data, timeZone, keepSql, force }: ImportFlags): Promise<Outcome> {
  if ((await stat(file)).size > SQL_LIMITS.length * BYTES_PER_CHARACTER)
    return refuse(
      'query-limit',
      `A script may have up to ${SQL_LIMITS.length.toLocaleString('en-US')} characters. Split it.`,
    );
  const script = decode(await readFile(file));
  if (script === undefined) return refuse('file-unreadable', `${file} is not UTF-8 text. Save it as such.`);
  const { dir, name } = path.parse(file);
  const folder = path.resolve(dir);
  const empty = { ...emptyPipeline(name), settings: { timeZone } };
  const paths =
    data === undefined
      ? []
      : (await readdir(data)).map((entry) =>
          path.relative(folder, path.resolve(data, entry)).replaceAll(path.sep, '/'),
        );
  const files = await findTableFiles(script, paths, diskFiles(folder), empty, DEFAULT_SAMPLE_ROWS);
  const { pipeline, diagnostics } = importSql(script, empty, { files, keepSql, semantics: semanticsIn(timeZone) });
  if (!pipeline) return { diagnostics };

  const target = path.join(dir, `${name}.pipeline.json`);
  const text = serializePipeline(pipeline);
  if (!force && existsSync(target) && (await readFile(target, 'utf8')) !== text)
    return refuse('file-exists', `${target} exists, and may have been edited. Add --force to replace it.`);
  await writeWhole(target, text);
  return { pipeline: target, diagnostics };
}

export async function importFiles(files: readonly string[], flags: ImportFlags): Promise<void> {
  for (const file of files) {
    const { pipeline, diagnostics } = await importFile(file, flags).catch((error: unknown): Outcome => {
      const reason = diskReason(error);
      if (reason)
        return refuse('file-unreadable', `Cannot use ${(error as NodeJS.ErrnoException).path ?? file}: ${reason}.`);
      return refuse('internal', `Gemline failed while importing this script: ${String(error)}`);
    });
    failOnErrors(diagnostics);
    const lines = [
      ...diagnostics.map((diagnostic) => formatDiagnostic(file, diagnostic)),
      ...(pipeline ? [printable(`Wrote ${pipeline}`)] : []),
    ];
    console.log(flags.format === 'json' ? jsonLine({ file, pipeline, diagnostics }) : lines.join('\n'));
  }
}
