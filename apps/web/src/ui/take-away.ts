import { toast } from './toasts';

/** Browsers have no `navigator.clipboard` over plain HTTP to another machine, but still obey the Copy command. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.preventDefault();
    // Other listeners would put their own selection in its place.
    event.stopPropagation();
    event.clipboardData?.setData('text/plain', text);
  };
  window.addEventListener('copy', supply, { capture: true });
  const isCopied = document.execCommand('copy');
  window.removeEventListener('copy', supply, { capture: true });
  return isCopied;
}

async function write(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Copies text and says `confirmation`. If the browser refuses, it says that instead and gives false. */
export async function copyText(text: string, confirmation = 'Copied'): Promise<boolean> {
  const isCopied = await write(text);
  if (isCopied) toast(confirmation);
  else toast('The browser did not allow copying. Select what you want and use its Copy command.', { tone: 'error' });
  return isCopied;
}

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
