import type { RequestHandler } from 'express';
import { ApiError } from '../../contract/errors';
import type { Access } from './access';

const HOST_HEADER = /^(?:\[(?<address>[\da-f:.]+)\]|(?<name>[\w.-]+))(?::\d+)?$/;

function isOwnOrigin(origin: string, host: string, { allowedHosts }: Access): boolean {
  if (!URL.canParse(origin)) return false;
  const url = new URL(origin);
  // A proxy may put its own address in Host, and leaves Origin as the browser sent it.
  return url.host === host || (url.port === '' && allowedHosts.includes(url.hostname));
}

/** Keeps out pages of other sites: those that point their own name at this server, and those that call it directly. */
export function sameOriginOnly(access: Access): RequestHandler {
  return (request, _response, next) => {
    const { origin, 'sec-fetch-site': site, 'sec-fetch-mode': mode } = request.headers;
    const host = request.headers.host?.toLowerCase() ?? '';
    const { address, name = address } = HOST_HEADER.exec(host)?.groups ?? {};
    if (name === undefined || !access.isOwnName(name)) {
      throw new ApiError(
        'foreign-request',
        `Gemline does not answer to the name ${host}. To allow it, start it with --allow-host.`,
      );
    }
    // An image or a script tag sends no Origin. A link from elsewhere may open the app, and nothing more.
    const isLink = mode === 'navigate' && request.method === 'GET' && !/^\/api\b/i.test(request.path);
    const isEmbedded = (site === 'cross-site' || site === 'same-site') && !isLink;
    if (isEmbedded || (origin !== undefined && !isOwnOrigin(origin, host, access))) {
      throw new ApiError(
        'foreign-request',
        `Gemline takes no requests from other sites${origin ? `, such as ${origin}` : ''}.`,
      );
    }
    next();
  };
}
