import type { Command } from 'commander';
import type { FixFlags } from '../actions/fix-file';
import { failOnErrors, formatDiagnostic, formatFixes, printable } from '../io/print-diagnostics';
import { PreviewThread } from '../preview/preview-thread';
import { jsonLine } from '../preview/print-report';
import { formatOption, sampleOption, timeoutOption, wholeNumber } from './options';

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

export function addFixCommand(program: Command): void {
  program
    .command('fix')
    .description('apply a fix that `check` lists, and save the file')
    .argument('<file>', 'a pipeline file')
    .argument('<code>', 'the diagnostic to settle, such as window-default-frame')
    .option('--gem <id>', 'only in this gem (default: wherever it is raised)')
    .option('--choice <n>', 'which fix, where there are several', wholeNumber(1))
    .option('--dismiss', 'silence the advice for its gem instead')
    .addOption(sampleOption())
    .addOption(timeoutOption())
    .action(async (file: string, code: string, flags: FixFlags) => {
      const { fixFile } = await import('../actions/fix-file');
      await fixFile(file, code, flags);
    });
}

export function addCleanCommand(program: Command): void {
  program
    .command('clean')
    .description('save a copy that Spark can read of a data file, or of each file that a pipeline needs one of')
    .argument('<file>', 'a data file, or a pipeline file, which is changed to read the copies')
    .action(async (file: string) => {
      const { cleanFile } = await import('../actions/clean-file');
      await cleanFile(file);
    });
}
