import './workers/protocol/no-eval';
import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { App } from './pages/App';
import { applyTheme } from './ui/page/preferences';
import { followAddress } from './ui/page/router';

/** Keeps a copy of the page for public/offline.js to serve. Browsers allow that on loopback and over HTTPS only. */
export async function keepPageForOffline(): Promise<void> {
  try {
    await navigator.serviceWorker.register('/offline.js');
    await (await caches.open('gemline')).add('/');
  } catch {
    // Unsaved edits are kept all the same, and come back at the first reload that reaches the server.
  }
}

applyTheme();
followAddress();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
void keepPageForOffline();

// A file dropped beside its target would otherwise replace the page.
for (const type of ['dragover', 'drop'] as const) {
  window.addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}
