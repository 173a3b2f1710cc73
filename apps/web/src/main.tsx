import './workers/protocol/no-eval';
import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { App } from './pages/App';
import { keepPageForOffline } from './pages/offline-page';
import { applyTheme } from './ui/page/theme';

applyTheme();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
void keepPageForOffline();

// A file dropped beside its target would otherwise replace the page.
for (const type of ['dragover', 'drop'] as const) {
  window.addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}
