/** Posting one event, signed as https://www.standardwebhooks.com specifies. */
import { once } from 'node:events';
import { request as overHttp, type IncomingMessage } from 'node:http';
import { request as overHttps } from 'node:https';
import { Webhook } from 'standardwebhooks';
import { OwnerError } from '../errors.js';
import { SECOND } from '../time.js';

export interface Receiver {
  url: URL;
  secret: string;
  timeout?: number;
}

/** Node follows no redirect. Its errors can name the address, so only their codes are passed on. */
export async function postWebhook(
  { url, secret, timeout = 15 * SECOND }: Receiver,
  id: string,
  body: string,
  stopped?: AbortSignal,
): Promise<void> {
  const now = new Date();
  const request = (url.protocol === 'https:' ? overHttps : overHttp)(url, {
    method: 'POST',
    signal: stopped,
    headers: {
      'Content-Type': 'application/json',
      'User-Agent': 'queuebot',
      'Webhook-Id': id,
      'Webhook-Timestamp': Math.floor(now.getTime() / SECOND),
      'Webhook-Signature': new Webhook(secret).sign(id, now, body),
    },
  });
  const silence = new OwnerError(`The receiver gave no answer in ${timeout / SECOND} s.`);
  AbortSignal.timeout(timeout).onabort = () => request.destroy(silence);
  request.on('error', () => undefined).end(body);
  const [response] = (await once(request, 'response').catch((error: unknown) => {
    if (error === silence) throw silence;
    const { code = 'no answer' } = error as NodeJS.ErrnoException;
    throw new OwnerError(`The receiver cannot be reached (${code}).`);
  })) as [IncomingMessage];
  const { statusCode: status = 0 } = response.on('error', () => undefined).resume();
  if (status >= 200 && status < 300) return;
  const isRedirect = status >= 300 && status < 400;
  const mend = isRedirect
    ? ' Redirects are not followed, so give the address that it leads to.'
    : '';
  throw new OwnerError(`The receiver answered with status ${status}.${mend}`);
}
