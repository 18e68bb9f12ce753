import { expect } from 'chai';
import { parseProxy } from '../../src/telegram/proxy.js';

const SECRET = '00112233445566778899aabbccddeeff';
const socks = (more = {}) => ({ kind: 'socks5', host: 'proxy.test', port: 1080, ...more });
const mtproxy = { kind: 'mtproxy', host: 'proxy.test', port: 443, secret: SECRET, padded: false };
const link = (secret, start = 'tg://') =>
  `${start}proxy?server=proxy.test&port=443&secret=${secret}`;

describe('parseProxy', () => {
  const accepted = {
    'socks5://proxy.test:1080': socks(),
    'SOCKS5h://proxy.test/': socks(),
    'socks5://[::1]:9050': socks({ host: '::1', port: 9050 }),
    'socks5://ann:p%40ss@proxy.test:1080': socks({ username: 'ann', password: 'p@ss' }),
    'socks5://ann:a/b#c@d:100%@proxy.test:1080': socks({ password: 'a/b#c@d:100%' }),
    'https://t.me/socks?server=proxy.test&port=1080&user=ann&pass=a+b': socks({ password: 'a+b' }),
    [link(SECRET)]: mtproxy,
    [link(`dd${SECRET}`, 'https://t.me/')]: { ...mtproxy, padded: true },
    [link(`ee${SECRET}612e74657374`)]: { ...mtproxy, padded: true, domain: 'a.test' },
    [link(Buffer.from(`ee${SECRET}612e74657374`, 'hex').toString('base64url'))]: {
      ...mtproxy,
      padded: true,
      domain: 'a.test',
    },
    [link(Buffer.from(SECRET, 'hex').toString('base64url'), 't.me/')]: mtproxy,
  };
  for (const [text, proxy] of Object.entries(accepted)) {
    it(`reads ${text}`, () => expect(parseProxy(text)).to.include(proxy));
  }

  const refused = {
    'http://ann:hunter2@proxy.test:8080': /socks5:\/\//,
    'socks5://ann:hunter2@proxy.test:99999': /port/,
    'socks5://ann:hunter2@:1080': /no server/,
    [link(`ee${SECRET}`)]: /whole MTProxy link/,
    [link(`ee${SECRET}0a00`)]: /whole MTProxy link/,
    [link('0011')]: /whole MTProxy link/,
  };
  for (const [text, fix] of Object.entries(refused)) {
    it(`refuses ${text} with the fix, and without quoting it`, () => {
      expect(() => parseProxy(text))
        .to.throw(fix)
        .with.property('message')
        .not.match(/hunter2|0011/);
    });
  }
});
