import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  worker: { format: 'es' },
  css: { modules: { localsConvention: 'camelCaseOnly' } },
  // The warning counts bytes before compression; a browser test holds the first load to its gzipped budget.
  build: { chunkSizeWarningLimit: 2_000 },
});
