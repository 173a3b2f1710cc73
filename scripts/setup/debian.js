import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { run } from '../project.js';

const CACHE = path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache'), 'gemline', 'debian');

/** @type {(field: 'ID' | 'ID(_LIKE)?') => boolean} */
const releaseNamesDebian = (field) =>
  existsSync('/etc/os-release') && new RegExp(`^${field}=.*debian`, 'm').test(readFileSync('/etc/os-release', 'utf8'));

export const isDebian = releaseNamesDebian('ID');
export const hasApt = releaseNamesDebian('ID(_LIKE)?');

/**
 * Unpacks packages, and those they need that the system lacks, into the user's cache. That needs no root and changes
 * nothing in the system. Gives the folder that stands for `/`.
 * @type {(name: string, packages: string[]) => string}
 */
export function unpackForUser(name, packages) {
  const root = path.join(CACHE, name);
  if (existsSync(root)) return root;

  console.error(`Installing ${packages.join(', ')} in ${root}...`);
  const work = `${root}.partial`;
  rmSync(work, { recursive: true, force: true });
  for (const folder of ['lists/partial', 'archives/partial']) mkdirSync(path.join(work, folder), { recursive: true });
  const settings = [`Dir::State::lists=${work}/lists`, `Dir::Cache=${work}`, 'Debug::NoLocking=1'];
  const apt = ['-qq', ...settings.flatMap((setting) => ['-o', setting])];
  run('apt-get', [...apt, 'update']);
  run('apt-get', [...apt, 'install', '--download-only', '--reinstall', '--no-install-recommends', ...packages]);
  for (const archive of readdirSync(path.join(work, 'archives')).filter((file) => file.endsWith('.deb'))) {
    run('dpkg-deb', ['--extract', path.join(work, 'archives', archive), path.join(work, 'root')]);
  }
  renameSync(path.join(work, 'root'), root);
  rmSync(work, { recursive: true });
  return root;
}

/**
 * The value of LD_LIBRARY_PATH for programs unpacked under `root`.
 * @type {(root: string) => string}
 */
export function libraryPath(root) {
  const multiarch = `${process.arch === 'arm64' ? 'aarch64' : 'x86_64'}-linux-gnu`;
  const folders = [`usr/lib/${multiarch}`, `lib/${multiarch}`, `usr/lib/${multiarch}/pulseaudio`];
  return folders.map((folder) => path.join(root, folder)).join(path.delimiter);
}
