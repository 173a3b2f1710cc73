import express, { Router, type Request } from 'express';
import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { ApiError } from '../../contract/errors';
import { signInPage } from './sign-in-page';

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
