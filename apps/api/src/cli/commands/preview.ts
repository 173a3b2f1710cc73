import type { Command } from 'commander';
import { failOnErrors, formatDiagnostic, printable } from '../io/print-diagnostics';
import { PreviewThread } from '../preview/preview-thread';
import { csvLines, jsonLine, tableLines } from '../preview/print-report';
import { formatOption, sampleOption, timeoutOption, wholeNumber } from './options';

interface PreviewFlags {
  readonly gem?: string;
  readonly sample: number;
  readonly limit: number;
  readonly format: 'table' | 'csv' | 'json';
  readonly timeout?: number;
}

async function preview(files: string[], { gem, sample, limit, format, timeout }: PreviewFlags): Promise<void> {
  const thread = new PreviewThread(timeout);
  for (const [index, file] of files.entries()) {
    const report = await thread.run({ file, sample, show: { gem, limit } });
    failOnErrors(report.diagnostics);
    if (format === 'json') {
      console.log(jsonLine(report));
      continue;
    }
    if (index > 0) console.log();
    if (format === 'table' && files.length > 1) console.log(printable(file));
    if (report.columns.length > 0) console.log((format === 'csv' ? csvLines : tableLines)(report).join('\n'));
    // CSV has no place of its own to say so.
    if (format === 'csv' && report.rows.length < report.rowCount) {
      console.error(
        `${printable(file)}: printed ${report.rows.length} of ${report.rowCount} rows. Raise --limit for more.`,
      );
    }
    for (const diagnostic of report.diagnostics) console.error(formatDiagnostic(file, diagnostic));
  }
}

export function addPreviewCommand(program: Command): void {
  program
    .command('preview')
    .description("print a gem's rows, computed on a sample and without Spark")
    .argument('<file...>', 'pipeline files, or data files')
    .option('--gem <id>', 'the gem, or one of its outputs as id.port (default: the last gem)')
    .addOption(sampleOption())
    .option('--limit <rows>', 'rows to print', wholeNumber(0), 1_000)
    .addOption(formatOption('table', 'csv', 'json'))
    .addOption(timeoutOption())
    .action(preview);
}
