import type { RequestHandler } from 'express';

const CONTENT_POLICY = [
  "default-src 'self'",
  // Parquet's decompressors are WebAssembly. No text is ever run as a script.
  "script-src 'self' 'wasm-unsafe-eval'",
  // React Flow and CodeMirror write styles as they run.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

export const securityHeaders: RequestHandler = (_request, response, next) => {
  response.set({
    'Content-Security-Policy': CONTENT_POLICY,
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'same-origin',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  });
  next();
};
