// Compiles templates/ into src/generated/, so that the web app, whose security policy forbids eval, can fill them.
import { mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import Handlebars from 'handlebars';

const TEMPLATES = fileURLToPath(new URL('../templates', import.meta.url));
const OUTPUT = fileURLToPath(new URL('../src/generated', import.meta.url));

/** Through a rename, as a build may be reading the file. */
function write(name, text) {
  const draft = join(OUTPUT, `${name}.${process.pid}`);
  writeFileSync(draft, text);
  renameSync(draft, join(OUTPUT, name));
}

const entries = readdirSync(TEMPLATES, { recursive: true })
  .filter((path) => path.endsWith('.hbs'))
  .sort()
  .map((path) => {
    const name = path.slice(0, -'.hbs'.length).replaceAll(sep, '/');
    const source = readFileSync(join(TEMPLATES, path), 'utf8');
    const compiled = Handlebars.precompile(source, { noEscape: true, knownHelpersOnly: true });
    return `  ${JSON.stringify(name)}: Handlebars.template(${compiled}),\n`;
  });

mkdirSync(OUTPUT, { recursive: true });
write(
  'templates.js',
  `import Handlebars from 'handlebars/runtime.js';\n\nexport const TEMPLATES = {\n${entries.join('')}};\n`,
);
write('templates.d.ts', 'export declare const TEMPLATES: Readonly<Record<string, (values: object) => string>>;\n');
