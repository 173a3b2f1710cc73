import { filesApi, workspaceFiles, type UploadOptions } from '../../api/files';
import { uploadFile } from './store';

/** The server refuses a name that starts with a dot, and Spark reads none. */
const isChecksum = (path: string): boolean => /(?:^|\/)\./.test(path);

/** Uploads one file, or several as a folder of parts, and gives the path that a Source reads. */
export async function uploadData(chosen: readonly File[], { signal, onProgress }: UploadOptions): Promise<string> {
  const files = chosen.filter((file) => !isChecksum(file.webkitRelativePath || file.name));
  const [first] = files;
  if (!first) throw new Error('There is no file to upload. Names that start with a dot are left out.');
  if (files.length === 1 && !first.webkitRelativePath) return uploadFile(first, { signal, onProgress });
  // Into a new folder: among older parts, the new ones would be read together with them.
  const name = first.webkitRelativePath.split('/')[0] || 'parts';
  let folder = name;
  for (let count = 2; await workspaceFiles.stat(folder); count++) folder = `${name}_${count}`;
  const total = files.reduce((bytes, { size }) => bytes + size, 0) || 1;
  let done = 0;
  for (const file of files) {
    const inside = file.webkitRelativePath.split('/').slice(1).join('/') || file.name;
    await filesApi.upload(`${folder}/${inside}`, file, {
      signal,
      onProgress: (fraction) => onProgress?.((done + fraction * file.size) / total),
    });
    done += file.size;
  }
  return folder;
}
