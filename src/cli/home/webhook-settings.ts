/** Reading `QUEUEBOT_WEBHOOK_URL` and `QUEUEBOT_WEBHOOK_SECRET`. No message here quotes either. */
import { BlockList, isIP } from 'node:net';

const PRIVATE = new BlockList();
PRIVATE.addSubnet('127.0.0.0', 8);
PRIVATE.addSubnet('10.0.0.0', 8);
PRIVATE.addSubnet('172.16.0.0', 12);
PRIVATE.addSubnet('192.168.0.0', 16);
// Not routed on the internet, and what VPNs such as Tailscale give out.
PRIVATE.addSubnet('100.64.0.0', 10);
PRIVATE.addSubnet('::1', 128, 'ipv6');
PRIVATE.addSubnet('fc00::', 7, 'ipv6');

/** A name with no dot, such as a container's, or with an ending that the internet does not have. */
const PRIVATE_NAME = /^[^.]+$|\.(?:localhost|local|lan|internal|home\.arpa)$/;

function isPrivate({ hostname }: URL): boolean {
  const host = hostname.replace(/[[\]]/g, '');
  if (isIP(host) === 0) return PRIVATE_NAME.test(host);
  return PRIVATE.check(host, isIP(host) === 4 ? 'ipv4' : 'ipv6');
}

export function parseWebhookUrl(value: string): URL {
  if (!/^https?:\/\//i.test(value) || !URL.canParse(value))
    throw new Error('must be a whole address, such as https://club.example/queuebot.');
  const url = new URL(value);
  if (url.protocol === 'http:' && !isPrivate(url))
    throw new Error(
      "must begin with https://, since events hold people's names. Plain http is only for this machine or a private network.",
    );
  return url;
}

export const MAKE_A_SECRET = `Make one with: node -p "'whsec_' + crypto.randomBytes(32).toString('base64')"`;

/** The least that the specification allows. */
const LEAST_BYTES = 24;

/** Gives it without its prefix. */
export function parseWebhookSecret(value: string): string {
  const encoded = value.replace(/^whsec_/, '');
  const key = Buffer.from(encoded, 'base64');
  if (key.length < LEAST_BYTES || key.toString('base64') !== encoded)
    throw new Error(`must be at least ${LEAST_BYTES} random bytes in base64. ${MAKE_A_SECRET}`);
  return encoded;
}
