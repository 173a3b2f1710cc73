import type { DataFile } from '@gemline/api';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { filesApi, workspaceFiles } from '../../api/files';
import { uploadData } from './upload-data';

/** A file as a browser gives it: only one from within a folder has a relative path. */
function chosen(path: string, content = 'n\n1\n'): File {
  const file = new File([content], path.split('/').at(-1)!);
  return Object.defineProperty(file, 'webkitRelativePath', { value: path.includes('/') ? path : '' });
}

let stored: string[];

beforeEach(() => {
  stored = [];
  vi.spyOn(filesApi, 'upload').mockImplementation(async (path, _content, options) => {
    stored.push(path);
    options?.onProgress?.(1);
    return { path } as DataFile;
  });
  vi.spyOn(workspaceFiles, 'stat').mockImplementation(async (path) =>
    stored.some((file) => file.startsWith(`${path}/`)) ? ({ path } as DataFile) : undefined,
  );
});
afterEach(() => void vi.restoreAllMocks());

describe('uploading data', () => {
  it('keeps the layout of a folder, without its hidden files and folders', async () => {
    const paths = ['sales/year=2024/part-0.csv', 'sales/year=2024/.part-0.csv.crc', 'sales/.staging/part-1.csv'];
    const files = paths.map((path) => chosen(path));
    expect(await uploadData(files, {})).toBe('sales');
    expect(stored).toEqual(['sales/year=2024/part-0.csv']);
  });

  it('never puts parts among older ones', async () => {
    const upload = () => uploadData([chosen('a.csv'), chosen('b.csv')], {});
    expect([await upload(), await upload(), await upload()]).toEqual(['parts', 'parts_2', 'parts_3']);
  });

  it('counts progress by bytes', async () => {
    const onProgress = vi.fn();
    await uploadData([chosen('a.csv', 'x'), chosen('b.csv', 'xxx')], { onProgress });
    expect(onProgress.mock.calls).toEqual([[0.25], [1]]);
  });

  it('refuses a choice that has nothing to upload', async () => {
    await expect(uploadData([chosen('.orders.csv')], {})).rejects.toThrow('Names that start with a dot are left out');
    expect(stored).toEqual([]);
  });
});
