import { toast } from './toasts';

/** Saves text or bytes as a file. */
export function downloadFile(fileName: string, content: BlobPart, type = 'text/plain'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName;
  link.click();
  // The browser reads the blob after the click has returned.
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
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
