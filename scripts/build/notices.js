import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot } from '../project.js';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LEGAL_FILE = /^(?:licen[cs]e|copying|notice)/i;

/** @type {(folder: string) => string} */
function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), 'utf8').trim());
  if (texts.length === 0 && !license) throw new Error(`The bundled package ${name} states no licence.`);
  const withoutText = `The package holds no licence text.${author ? ` Its author is ${author.name ?? author}.` : ''}`;
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...(texts.length > 0 ? texts : [withoutText])].join(
    '\n\n',
  );
}

/**
 * Writes the project's credits, and the licence of each package that one of a bundle's `modules` comes from.
 * @type {(out: string, modules: Iterable<string>) => void}
 */
export function writeNotices(out, modules) {
  const folders = new Set([...modules].flatMap((file) => PACKAGE_FOLDER.exec(file.replaceAll('\\', '/'))?.[0] ?? []));
  const packages = [...folders].filter((folder) => existsSync(path.join(folder, 'package.json')));
  const sections = [readFileSync(fromRoot('NOTICE.md'), 'utf8').trim(), ...new Set(packages.map(noticeOf).sort())];
  writeFileSync(path.join(out, 'THIRD-PARTY-NOTICES.txt'), `${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
