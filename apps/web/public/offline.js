// A service worker with one job: when the server is down, a reload gets the kept page instead of the browser's error.
// The page's scripts have immutable names, so the browser's own cache still has them.
globalThis.addEventListener('install', () => globalThis.skipWaiting());

globalThis.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.mode !== 'navigate' || new URL(request.url).pathname.startsWith('/api/')) return;
  event.respondWith(
    globalThis.fetch(request).catch(async () => (await globalThis.caches.match('/')) ?? globalThis.Response.error()),
  );
});
