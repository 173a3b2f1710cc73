/** Keeps a copy of the page for public/offline.js to serve. Browsers allow that on loopback and over HTTPS only. */
export async function keepPageForOffline(): Promise<void> {
  try {
    await navigator.serviceWorker.register('/offline.js');
    await (await caches.open('gemline')).add('/');
  } catch {
    // Unsaved edits are kept all the same, and come back at the first reload that reaches the server.
  }
}
