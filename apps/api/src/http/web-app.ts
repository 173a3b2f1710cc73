import express, { Router } from 'express';
import { assetPath } from '../assets';

/** The built web app. Any address that is not a file gets its page, which reads the address itself. */
export function webApp(): Router {
  const root = assetPath('web');
  return Router()
    .use(
      express.static(root, {
        setHeaders(response, file) {
          // Vite puts a hash of the content in these names.
          if (file.startsWith(assetPath('web', 'assets')))
            response.setHeader('Cache-Control', 'private, max-age=31536000, immutable');
        },
      }),
    )
    .get(/^(?!\/api(\/|$))[^.]*$/, (_request, response) => response.sendFile('index.html', { root }));
}
