import { expect } from 'chai';
import { Webhook } from 'standardwebhooks';
import { postWebhook } from '../../src/web/webhook.js';
import { SECRET, useServers } from '../support/receiver.js';

describe('posting a webhook', () => {
  const serve = useServers();
  const post = ({ url }, timeout = undefined) =>
    postWebhook(
      { url: new URL(`${url}/hunter2`), secret: SECRET, timeout },
      'msg_1',
      '{"name":"Ія"}',
    ).then(
      () => 'taken',
      ({ message }) => message,
    );

  it('signs it as the specification says', async () => {
    const receiver = await serve();
    expect(await post(receiver)).to.equal('taken');
    const [{ body, headers }] = receiver.requests;
    expect(new Webhook(SECRET).verify(body, headers)).to.eql({ name: 'Ія' });
    expect(headers).to.include({ 'webhook-id': 'msg_1', 'content-length': '15' });
  });

  it('follows no redirect', async () => {
    const other = await serve();
    const receiver = await serve(() => [307, '', { Location: other.url }]);
    expect(await post(receiver)).to.include('Redirects are not followed');
    expect(other.requests).to.eql([]);
  });

  it('fails on an error, on silence and with no receiver, and never names the address', async () => {
    const gone = await serve();
    const [failing, silent] = [await serve(() => [500, 'hunter2']), await serve(() => undefined)];
    await gone.kill();
    expect([await post(failing), await post(silent, 50), await post(gone)]).to.eql([
      'The receiver answered with status 500.',
      'The receiver gave no answer in 0.05 s.',
      'The receiver cannot be reached (ECONNREFUSED).',
    ]);
  });
});
