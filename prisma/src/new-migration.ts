// usage: npm run migration -- NAME
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { readMigrations } from './migrate';
import { MIGRATIONS_FOLDER, schemaDrift } from './schema-drift';

const [name = ''] = process.argv.slice(2);
if (!/^[a-z][a-z0-9_]*$/.test(name)) {
  console.error('usage: npm run migration -- NAME, such as add_runs');
  process.exit(2);
}

const sql = await schemaDrift(readMigrations(MIGRATIONS_FOLDER));
if (sql === undefined) {
  console.log('The migrations already match schema.prisma.');
} else {
  const time = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const folder = path.join(MIGRATIONS_FOLDER, `${time}_${name}`);
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'migration.sql'), `${sql.trimEnd()}\n`);
  console.log(`Wrote ${path.relative('.', folder)}`);
}
