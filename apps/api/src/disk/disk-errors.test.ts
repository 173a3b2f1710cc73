import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { diskReason } from './disk-errors';

/** How a recursive `mkdir` reports a read-only disk, which a test has no right to mount. */
const masked = (folder: string) => Object.assign(new Error(), { code: 'ENOENT', syscall: 'mkdir', path: folder });

test('a folder that cannot be made is reported with its true cause, and looking for it leaves nothing', () => {
  const root = mkdtempSync(path.join(tmpdir(), 'gemline-disk-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(path.join(root, 'free'));
  symlinkSync('nowhere', path.join(root, 'link'));
  expect(diskReason(masked(path.join(root, 'x'.repeat(300), 'a')))).toBe('the name is too long');
  expect(diskReason(masked(path.join(root, 'link/a')))).toBe('a file is in the way');
  expect(diskReason(masked(path.join(root, 'free/a/b')))).toBe('it does not exist');
  expect(readdirSync(path.join(root, 'free'))).toEqual([]);
});
