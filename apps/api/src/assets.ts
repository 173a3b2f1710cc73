import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../../package.json';

/** Where each folder is in a checkout. The build puts them all beside the bundle, under these names. */
const SOURCE_FOLDERS = {
  examples: '../../../examples',
  migrations: '../../../prisma/migrations',
  spark: './spark',
  web: '../../../dist/web',
} as const;

/** A file that ships with Gemline, whether it runs from its sources or from a build. */
export function assetPath(folder: keyof typeof SOURCE_FOLDERS, ...steps: string[]): string {
  const here = fileURLToPath(import.meta.url);
  return path.join(path.dirname(here), here.endsWith('.ts') ? SOURCE_FOLDERS[folder] : folder, ...steps);
}

export const VERSION: string = version;
