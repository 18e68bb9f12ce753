import { expect } from 'chai';
import { routesTo } from '../../src/telegram/routes.js';
import { FIRST_DATA_CENTRE } from '../../src/telegram/session.js';

const spelled = (routes) => routes.map(({ address, port }) => `${address} ${port}`);
const addressesIn = (routes) => [...new Set(routes.map(({ address }) => address))];
const at = (address, port = 443) => ({ address, port });

describe('routesTo', () => {
  it('puts first what worked, then a port that the login names, then the usual ports', () => {
    const session = { dcId: 2, address: '127.0.0.2', port: 4430 };
    expect(spelled(routesTo(session, [at('127.0.0.2', 8443)], at('127.0.0.2', 80)))).to.eql(
      [80, 4430, 443, 5222, 8443].map((port) => `127.0.0.2 ${port}`),
    );
  });

  it('knows an IPv6 address for a login at Telegram before it has ever connected', () => {
    for (const dcId of [1, 2, 3, 4, 5]) {
      expect(addressesIn(routesTo({ ...FIRST_DATA_CENTRE, dcId }))[1]).to.include(`:f00${dcId}:`);
    }
  });

  it('never leads a login for another server to Telegram, nor a local one off the machine', () => {
    const telegram = [1, 2, 3, 4, 5].flatMap((dcId) => routesTo({ ...FIRST_DATA_CENTRE, dcId }));
    const named = [...telegram, at('198.51.100.4'), at('127.0.0.9')];
    const reached = (address) => addressesIn(routesTo({ dcId: 4, address }, named, telegram[0]));
    for (const local of ['127.0.0.1', '::1', 'localhost'])
      expect(reached(local)).to.eql([local, '127.0.0.9']);
    expect(reached('192.0.2.4')).to.eql(['192.0.2.4', '198.51.100.4', '127.0.0.9']);
  });
});
