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
