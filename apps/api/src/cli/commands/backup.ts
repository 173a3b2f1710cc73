import type { Command } from 'commander';
import { printable } from '../io/print-diagnostics';
import { workspaceOption } from './options';

function defaultName(): string {
  return `gemline-${new Date().toISOString().slice(0, 19).replaceAll(':', '')}.tar.gz`;
}

export function addBackupCommands(program: Command): void {
  program
    .command('backup')
    .description('save the whole workspace as one file, even while it is being served')
    .argument('[file]', 'the .tar.gz file to write (default: named by the time)')
    .addOption(workspaceOption())
    .action(async (given: string | undefined, { dir }: { dir: string }) => {
      const { backUp } = await import('../../backup/back-up');
      const file = given ?? defaultName();
      const { fileCount, skipped } = await backUp(dir, file);
      for (const entry of skipped) console.error(`Left out ${printable(entry)}: it is a link, or not a plain file.`);
      console.log(`Saved the database and ${fileCount - 1} other files of ${dir} in ${file}`);
    });

  program
    .command('restore')
    .description('unpack a backup into a new or empty workspace')
    .argument('<file>', 'a file that `backup` wrote')
    .addOption(workspaceOption())
    .action(async (file: string, { dir }: { dir: string }) => {
      const { restore } = await import('../../backup/restore');
      await restore(file, dir);
      console.log(`Restored ${file} into ${dir}`);
    });
}
