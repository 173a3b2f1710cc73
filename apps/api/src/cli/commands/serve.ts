import { Option, type Command } from 'commander';
import { MIB, SERVER_LIMITS } from '../../limits';
import { wholeNumber, workspaceOption } from './options';

interface ServeFlags {
  readonly port: number;
  readonly host: string;
  readonly dir: string;
  readonly allowHost?: string[];
  readonly maxUpload?: number;
}

async function serve({ port, host, dir, allowHost, maxUpload }: ServeFlags): Promise<void> {
  const { startServer } = await import('../../http/server');
  // Not a flag, as other users of a machine can read a command line. Programs that the server starts do not inherit it.
  const token = process.env.GEMLINE_TOKEN || undefined;
  delete process.env.GEMLINE_TOKEN;
  const server = await startServer({
    port,
    host,
    dir,
    token,
    allowedHosts: allowHost,
    uploadBytes: maxUpload && maxUpload * MIB,
  });
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => void server.close().then(() => process.exit()));

  const lines = [
    `Gemline is running at ${server.url}`,
    `Workspace: ${server.workspace.root}`,
    server.token && `Access token: ${token ? 'as in GEMLINE_TOKEN' : server.token}`,
    server.copyBeforeMigration && `The database was upgraded. A copy from before is at ${server.copyBeforeMigration}`,
  ];
  console.log(lines.filter(Boolean).join('\n'));
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the app and its API')
    .addOption(
      new Option('--port <n>', '0 takes any free port')
        .env('GEMLINE_PORT')
        .argParser(wholeNumber(0, 65_535))
        .default(4780),
    )
    .addOption(
      new Option('--host <address>', 'any but loopback needs the access token')
        .env('GEMLINE_HOST')
        .default('127.0.0.1'),
    )
    .addOption(workspaceOption())
    .option('--allow-host <name...>', 'other names that the server is reached by; they need the access token')
    .option(
      '--max-upload <MiB>',
      `the largest data file that can be uploaded (default: ${SERVER_LIMITS.uploadBytes / MIB})`,
      wholeNumber(1),
    )
    .action(serve);
}
