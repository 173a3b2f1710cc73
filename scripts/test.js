// usage: npm test [-- SUITE... [FILE...]]    Runs test suites, after their set-up.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { commandOf, ROOT, run } from './project.js';
import { ensureBrowser } from './setup/browser.js';
import { ensureMariadb } from './setup/mariadb.js';
import { ensurePostgres } from './setup/postgres.js';

/** @type {() => void} */
const ensureSpark = () => run(process.execPath, ['dist/gemline.js', 'install-spark']);

/** @type {(project: string) => string[]} */
const vitest = (project) => [commandOf('vitest'), 'run', '--project', project];

/** @type {Record<string, { command: string[], needs: (() => NodeJS.ProcessEnv | Promise<NodeJS.ProcessEnv> | void)[] }>} */
const SUITES = {
  unit: { command: vitest('unit'), needs: [] },
  system: { command: vitest('system'), needs: [] },
  spark: { command: vitest('spark'), needs: [ensureSpark, ensurePostgres, ensureMariadb] },
  browser: {
    command: [commandOf('@playwright/test', 'playwright'), 'test', '--config', 'e2e/playwright.config.ts'],
    needs: [ensureSpark, ensureBrowser],
  },
  slow: { command: vitest('slow'), needs: [ensureSpark] },
};

const args = process.argv.slice(2);
const named = args.filter((arg) => Object.hasOwn(SUITES, arg));
const passedOn = args.filter((arg) => !named.includes(arg));
if (named.length === 0 && passedOn.length > 0) {
  console.error(`Name a suite too: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

const names = named.length > 0 ? named : Object.keys(SUITES).filter((suite) => suite !== 'slow');
const env = { ...process.env };
for (const need of new Set(names.flatMap((name) => SUITES[name].needs))) Object.assign(env, await need());

/**
 * A suite that runs beside another holds its output back until it ends.
 * @type {(name: string, isBeside: boolean) => Promise<string>}
 */
async function runSuite(name, isBeside) {
  const started = Date.now();
  const stdio = isBeside ? 'pipe' : 'inherit';
  const child = spawn(process.execPath, [...SUITES[name].command, ...passedOn], { cwd: ROOT, env, stdio });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.setEncoding('utf8').on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  process.stdout.write(output);
  if (status !== 0) process.exitCode = 1;
  return `${name.padEnd(8)} ${status === 0 ? 'passed' : 'FAILED'} in ${Math.round((Date.now() - started) / 1000)} s`;
}

// The browser suite takes about as long as the others together, and neither side fills two cores.
const inBrowser = names.includes('browser') ? [runSuite('browser', names.length > 1)] : [];
const outcomes = [];
for (const name of names.filter((suite) => suite !== 'browser')) outcomes.push(await runSuite(name, false));
outcomes.push(...(await Promise.all(inBrowser)));
console.log(`\n${outcomes.join('\n')}`);
