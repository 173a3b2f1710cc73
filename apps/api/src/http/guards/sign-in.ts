import express, { Router, type Request } from 'express';
import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { ApiError } from '../../contract/errors';

const LOGO = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#5145cd"/>' +
    '<path d="M11 8h10l5 6.5L16 26 6 14.5z" fill="#fff" fill-opacity=".55"/>' +
    '<path d="M6 14.5h20L16 26z" fill="#fff" fill-opacity=".6"/><path d="M16 8l4.5 6.5L16 26l-4.5-11.5z" fill="#fff"/></svg>',
)}`;

const STYLE = `
  :root { color-scheme: light dark; --focus: light-dark(#5145cd, #a39cff); --error: light-dark(#bb2030, #ff939b); }
  * { box-sizing: border-box; }
  body { display: grid; place-items: center; min-height: 100vh; margin: 0; font: 14px/1.5 system-ui, sans-serif;
    color: light-dark(#1a1f2e, #e7e9ef); background: light-dark(#f6f7f9, #0f1117); }
  form { display: grid; gap: 8px; width: min(400px, 92vw); padding: 32px; border-radius: 12px;
    border: 1px solid light-dark(#e2e5eb, #2a2f3b); background: light-dark(#fff, #171a22); }
  h1 { margin: 8px 0 0; font-size: 20px; }
  p { margin: 0 0 12px; color: light-dark(#515a6e, #a9b0c0); }
  [role=alert] { margin: 0; color: var(--error); }
  label { font-weight: 600; }
  input, button { height: 38px; padding: 0 12px; border-radius: 6px; font: inherit; }
  input { border: 1px solid light-dark(#8790a2, #6b748a); background: none; outline-offset: -1px; }
  input[aria-invalid] { --focus: var(--error); border-color: var(--error); }
  button { margin-top: 12px; border: 0; outline-offset: 2px; color: #fff; background: light-dark(#5145cd, #6459e6);
    font-weight: 600; cursor: pointer; }
  :focus-visible { outline: 2px solid var(--focus); }
`;

/**
 * It stands alone, so that nothing of the app is served before signing in. It shows no text from the request: the form
 * has no action, so it posts to the page's own address, which names the page to go on to.
 */
function signInPage({ wasRefused }: { wasRefused: boolean }): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Sign in to Gemline</title>
    <link rel="icon" href="${LOGO}">
    <style>${STYLE}</style>
  </head>
  <body>
    <main>
      <form method="post">
        <img src="${LOGO}" alt="" width="40" height="40">
        <h1>Sign in to Gemline</h1>
        <p>Enter the token that the server printed when it started, or ask whoever runs it.</p>
        <label for="token">Access token</label>
        <input id="token" name="token" type="password" autocomplete="current-password" required autofocus
          ${wasRefused ? 'aria-invalid="true" aria-describedby="refusal"' : ''}>
        ${wasRefused ? '<p id="refusal" role="alert">That is not this server’s token.</p>' : ''}
        <button>Sign in</button>
      </form>
    </main>
  </body>
</html>
`;
}

const SESSION_MS = 30 * 24 * 60 * 60 * 1000;

/** A path of plain words on this server, outside the API. Nothing else may be where signing in leads. */
const APP_PAGE = /^(?!\/api\b)(\/[\w-]+)+\/?$/i;

function signInAddress({ path }: Request): string {
  return APP_PAGE.test(path) ? `/sign-in?next=${path}` : '/sign-in';
}

function pageAskedFor({ query: { next } }: Request): string {
  return typeof next === 'string' && APP_PAGE.test(next) ? next : '/';
}

/** Takes the same time wherever the texts differ. */
function isSameSecret(given: unknown, secret: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return typeof given === 'string' && timingSafeEqual(digest(given.trim()), digest(secret));
}

function cookieOf(request: Request, name: string): string | undefined {
  const cookies = request.headers.cookie?.split(/;\s*/) ?? [];
  return cookies.find((cookie) => cookie.startsWith(`${name}=`))?.slice(name.length + 1);
}

/** Lets through only who has the token: programs send it with each request, and people enter it once. */
export function requireSignIn(token: string | undefined): Router {
  const router = Router();
  if (token === undefined)
    return router.get('/sign-in', (request, response) => response.redirect(pageAskedFor(request)));

  const derive = (purpose: string): string => createHmac('sha256', token).update(purpose).digest('hex');
  // Browsers share cookies among a host's ports, so each token has a cookie of its own.
  const cookieName = `gemline_${derive('name').slice(0, 8)}`;
  const session = derive('session');

  router.get('/sign-in', (_request, response) => response.send(signInPage({ wasRefused: false })));
  router.post('/sign-in', express.urlencoded({ limit: '4kb' }), (request, response) => {
    const form = request.body as { token?: unknown } | undefined;
    if (!isSameSecret(form?.token, token)) return response.status(401).send(signInPage({ wasRefused: true }));
    const secure = request.headers.origin?.startsWith('https:');
    return response
      .cookie(cookieName, session, { httpOnly: true, sameSite: 'lax', secure, maxAge: SESSION_MS })
      .redirect(303, pageAskedFor(request));
  });
  router.use((request, response, next) => {
    const bearer = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (isSameSecret(bearer, token) || isSameSecret(cookieOf(request, cookieName), session)) return next();
    if (request.method === 'GET' && !request.path.startsWith('/api/')) return response.redirect(signInAddress(request));
    response.set('WWW-Authenticate', 'Bearer');
    throw new ApiError('sign-in-required', 'Sign in, or send the access token as "Authorization: Bearer TOKEN".');
  });
  return router;
}
