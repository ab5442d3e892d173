import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

// `open` serves a user's file and `watch` runs a user's program, and any web page can send requests to loopback. So
// these routes answer only our own page:
//
// - The request needs the random token that the command printed. It comes in a header, so it is in no address that a
//   cache or a log would keep.
// - Its Host must name loopback, or a site could point a name of its own at this computer.
// - Its Origin, which browsers send with every POST, must be this server.

/** Gets the request's body, and gives the answer to send as JSON. The signal aborts if the page hangs up. */
export type Route = (body: string, signal: AbortSignal) => unknown;

const LOOPBACK = /^(127\.0\.0\.1|localhost)(:\d+)?$/;
/** About twice the largest input that the judge's limits allow. */
const LARGEST_BODY = 2 ** 22;

export async function answerPrivately(
  route: Route,
  token: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  response.setHeader('Cache-Control', 'no-store');
  const refusal = refusalOf(request, token);
  if (refusal) return void response.writeHead(refusal).end();
  const hungUp = new AbortController();
  response.on('close', () => hungUp.abort());
  try {
    let body = '';
    for await (const part of request.setEncoding('utf8')) body += String(part);
    const answer = JSON.stringify((await route(body, hungUp.signal)) ?? null);
    response.writeHead(200, { 'Content-Type': 'application/json' }).end(answer);
  } catch {
    // The page has hung up, or a new build has stopped the work. In both cases the page asks again by itself.
    response.writeHead(503).end();
  }
}

/** The HTTP status to refuse the request with, if any. */
function refusalOf({ method, headers }: IncomingMessage, token: string): number | undefined {
  const { host = '', origin, authorization = '' } = headers;
  const isOwnPage = LOOPBACK.test(host) && (origin === undefined || origin === `http://${host}`);
  const [given, wanted] = [Buffer.from(authorization), Buffer.from(`Bearer ${token}`)];
  if (!isOwnPage || given.length !== wanted.length || !timingSafeEqual(given, wanted)) return 403;
  if (method !== 'POST') return 405;
  return Number(headers['content-length']) <= LARGEST_BODY ? undefined : 413;
}
