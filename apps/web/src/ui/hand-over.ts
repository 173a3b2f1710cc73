import { toast } from './toasts';

export function downloadUrl(url: string, fileName = ''): void {
  const link = document.createElement('a');
  link.href = url;
  link.download = fileName;
  link.click();
}

/** Saves text or bytes as a file. */
export function downloadFile(fileName: string, content: BlobPart, type = 'text/plain'): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  downloadUrl(url, fileName);
  // The browser reads the blob after the click has returned.
  setTimeout(URL.revokeObjectURL, 60_000, url);
}

/** Copies text, and says `confirmation`, or that the browser refused. */
export async function copyText(text: string, confirmation = 'Copied'): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(confirmation);
  } catch {
    toast('The browser did not allow copying. Select what you want and use its Copy command.', { tone: 'error' });
  }
}
