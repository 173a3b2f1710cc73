// Makes the sources that are not checked in: the Prisma client and the precompiled code templates.
import { trackStep } from './fingerprint.js';
import { commandOf, fromRoot, run } from './project.js';

const client = trackStep(fromRoot('prisma/generated/.fingerprint'), ['prisma/schema.prisma', 'prisma/package.json']);
if (client.isStale) {
  run(process.execPath, [commandOf('prisma'), 'generate', '--no-hints', '--schema', 'prisma/schema.prisma'], {
    // Prisma would download its schema engine, which generating never runs. Any existing program will do instead.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  });
  client.markDone();
}

run(process.execPath, ['packages/codegen/scripts/precompile.js']);
