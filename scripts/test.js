// usage: npm test [-- SUITE... [FILE...]]    Runs test suites, each after its own set-up.
import { commandOf, run, succeeds } from './project.js';
import { ensureBrowser } from './setup/browser.js';
import { ensurePostgres } from './setup/postgres.js';

/** @type {() => void} */
const ensureSpark = () => run(process.execPath, ['dist/gemline.js', 'install-spark']);

/** @type {(project: string) => string[]} */
const vitest = (project) => [commandOf('vitest'), 'run', '--project', project];

/** @type {Record<string, { command: string[], needs: (() => NodeJS.ProcessEnv | Promise<NodeJS.ProcessEnv> | void)[] }>} */
const SUITES = {
  unit: { command: vitest('unit'), needs: [] },
  system: { command: vitest('system'), needs: [] },
  spark: { command: vitest('spark'), needs: [ensureSpark, ensurePostgres] },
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

const outcomes = [];
for (const name of named.length > 0 ? named : Object.keys(SUITES).filter((suite) => suite !== 'slow')) {
  const started = Date.now();
  const env = {};
  for (const need of SUITES[name].needs) Object.assign(env, await need());
  const passed = succeeds(process.execPath, [...SUITES[name].command, ...passedOn], { env });
  outcomes.push(`${name.padEnd(8)} ${passed ? 'passed' : 'FAILED'} in ${Math.round((Date.now() - started) / 1000)} s`);
  if (!passed) process.exitCode = 1;
}
console.log(`\n${outcomes.join('\n')}`);
