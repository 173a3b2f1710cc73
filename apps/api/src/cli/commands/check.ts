import type { Command } from 'commander';
import { failOnErrors, formatDiagnostic, formatFixes, printable } from '../io/print-diagnostics';
import { PreviewThread } from '../preview/preview-thread';
import { jsonLine } from '../preview/print-report';
import { formatOption, sampleOption, timeoutOption } from './options';

interface CheckFlags {
  readonly sample: number;
  readonly format: 'text' | 'json';
  readonly timeout?: number;
}

async function check(files: string[], { sample, format, timeout }: CheckFlags): Promise<void> {
  const thread = new PreviewThread(timeout);
  let hasFixes = false;
  for (const file of files) {
    const { diagnostics } = await thread.run({ file, sample });
    failOnErrors(diagnostics);
    if (format === 'json') {
      console.log(jsonLine({ file, diagnostics }));
      continue;
    }
    const lines = diagnostics.flatMap((diagnostic) => [formatDiagnostic(file, diagnostic), ...formatFixes(diagnostic)]);
    console.log(lines.join('\n') || `${printable(file)}: no problems`);
    hasFixes ||= diagnostics.some(({ fixes }) => fixes?.length);
  }
  if (hasFixes) console.log('\nTo apply a fix: gemline fix FILE CODE [--gem ID] [--choice N]');
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('print errors and advice, those that need data too, with their fixes')
    .argument('<file...>', 'pipeline files, or data files')
    .addOption(sampleOption())
    .addOption(formatOption('text', 'json'))
    .addOption(timeoutOption())
    .action(check);
}
