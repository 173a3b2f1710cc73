import { PrismaLibSql } from '@prisma/adapter-libsql';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { migrate, type Migration } from './migrate';

export const MIGRATIONS_FOLDER = fileURLToPath(new URL('../migrations', import.meta.url));

/** Node has it, and only the browser's type library declares it. */
declare const WebAssembly: {
  instantiate(bytes: Uint8Array, imports: object): Promise<{ instance: { exports: { __wbindgen_start(): void } } }>;
};

async function loadEngine(): Promise<void> {
  const entry = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm');
  const bytes = readFileSync(path.join(path.dirname(entry), 'schema_engine_bg.wasm'));
  const { instance } = await WebAssembly.instantiate(bytes, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
}

let engineLoaded: Promise<void> | undefined;

/**
 * The SQL that would take a database made by these migrations to schema.prisma, or undefined when they agree.
 * For development only. It uses the WebAssembly schema engine, as the native one is a download.
 */
export async function schemaDrift(migrations: readonly Migration[]): Promise<string | undefined> {
  await (engineLoaded ??= loadEngine());
  const folder = mkdtempSync(path.join(tmpdir(), 'gemline-drift-'));
  try {
    const file = path.join(folder, 'replayed.db');
    migrate(file, migrations);
    const content = readFileSync(new URL('../schema.prisma', import.meta.url), 'utf8');
    const files = [{ path: 'schema.prisma', content }];
    const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaLibSql({ url: pathToFileURL(file).href }));
    const engine = await bindings.SchemaEngine.new({ datamodels: [['schema.prisma', content]] }, () => {}, adapter);
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: folder },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? undefined : (stdout ?? '');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
