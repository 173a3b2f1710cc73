import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  worker: { format: 'es' },
  css: { modules: { localsConvention: 'camelCaseOnly' } },
  build: {
    manifest: true,
    // The warning counts bytes before compression; a browser test holds the first load to its gzipped budget.
    chunkSizeWarningLimit: 2_000,
    // Libraries carry directives for React's server and compiler, which mean nothing here.
    rolldownOptions: { onwarn: (warning, warn) => warning.code !== 'MODULE_LEVEL_DIRECTIVE' && warn(warning) },
  },
});
