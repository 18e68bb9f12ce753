import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { Webhook } from 'standardwebhooks';
import { MINUTE } from '../../src/time.js';
import { SECRET, useServers } from '../support/receiver.js';
import { useStages } from './support/program.js';
import { startStory } from './support/story.js';

const EXAMPLE = fileURLToPath(new URL('../../examples/court-booking.js', import.meta.url));
const TENNIS = '#queue\ntimezone: UTC\nevent: Tennis\nwhen: every Mon 12:00\nkind: attendance';

describe('webhooks of the built program', () => {
  const createStage = useStages();
  const serve = useServers();

  async function clubWith(env, config) {
    const stage = await createStage({ env: { QUEUEBOT_WEBHOOK_SECRET: SECRET, ...env } });
    const admin = stage.world.user('Olga');
    const group = stage.world.group('Club', { admins: [admin] });
    group.say(admin, config).pin();
    return { stage, group, admin };
  }

  it('miss nothing and keep their order while the program and the receiver are killed in turn', async () => {
    let hangs = false;
    const receiver = await serve(() => (hangs ? undefined : [204]));
    const env = { QUEUEBOT_WEBHOOK_URL: `${receiver.url}/hunter2`, LOG_LEVEL: 'debug' };
    const { stage, group } = await clubWith(env, TENNIS);
    let story = await startStory(stage, group);
    const post = await story.nextPost(0);
    const names = [];
    const join = (name) => {
      names.push(name);
      post.react(stage.world.user(name), '👍');
      return story.shows(post, names);
    };
    const heard = (name) =>
      story.sees(() => receiver.requests.at(-1)?.body.includes(name), 2 * MINUTE);
    const restart = async () => {
      const { output } = await story.program.stop('SIGKILL');
      expect(output).to.not.include('hunter2').and.not.include(SECRET.slice(6));
      story = await startStory(stage, group, /Signed in/);
    };

    // It is killed with an event under way, and then with some that could not be sent.
    await heard('list.opened');
    hangs = true;
    await join('Ann');
    await heard('Ann');
    await join('Bob');
    await restart();
    await receiver.kill();
    await join('Cat');
    await story.program.says(/A webhook failed/);
    await restart();
    await join('Dan');
    hangs = false;
    await receiver.revive();
    await heard('Dan');

    const bodies = new Map();
    for (const { headers, body } of receiver.requests) {
      const id = headers['webhook-id'];
      const at = new Date(1000 * headers['webhook-timestamp']);
      expect(headers['webhook-signature']).to.equal(new Webhook(SECRET).sign(id, at, body));
      if (bodies.has(id)) expect([...bodies].at(-1)).to.eql([id, body]);
      bodies.set(id, body);
    }
    const events = [...bodies.values()].map((body) => JSON.parse(body));
    expect(receiver.requests.length).to.be.above(events.length);
    expect(events.map(({ type, data }) => data.person?.name ?? type)).to.eql([
      'list.opened',
      ...names,
    ]);

    const { stdout } = await stage.run('export --format journal --event tennis');
    const lines = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines.map(({ type, timestamp, place }) => [type, timestamp, place])).to.eql(
      events.map(({ type, timestamp, data }) => [type, timestamp, data.place]),
    );
    expect((await stage.run('export --format journal --until 2026-01-01')).stdout).to.equal('');
  });

  it('have the example book a court once, and give it back', async () => {
    const courts = await serve(({ method }) => (method === 'POST' ? [201, '{"id":7}'] : [204]));
    const env = { BOOKINGS_URL: `${courts.url}/bookings` };
    const { stage, group, admin } = await clubWith(
      env,
      `${TENNIS}\nminimum: 1\ndecide: 2 h before`,
    );
    let example = stage.startScript(EXAMPLE, { PORT: '0' });
    const [, port] = await example.says(/port (\d+)/);
    const url = `http://127.0.0.1:${port}/`;
    const more = { QUEUEBOT_WEBHOOK_URL: url };
    const story = await startStory(
      { ...stage, start: (command, { env }) => stage.start(command, { env: { ...env, ...more } }) },
      group,
    );
    const post = await story.nextPost(0);
    post.react(stage.world.user('Ann'), '👍');
    await story.shows(post, ['Ann']);
    await story.skipTo('2027-01-04T10:00');
    await story.sees(() => courts.requests.length > 0, 2 * MINUTE);
    const [{ headers, body: booked }] = courts.requests;
    expect(JSON.parse(booked)).to.eql({ event: 'Tennis', starts: '2027-01-04T12:00:00Z' });

    const repeat = async (id, secret = SECRET) => {
      const list = JSON.parse((await stage.run('export --format json')).stdout).lists[0];
      const body = JSON.stringify({
        type: 'list.confirmed',
        data: { list: { ...list, state: 'open' } },
      });
      const now = new Date(stage.world.clock.now());
      const signed = {
        'webhook-id': id,
        'webhook-timestamp': String(Math.floor(now / 1000)),
        'webhook-signature': new Webhook(secret).sign(id, now, body),
      };
      return (await fetch(url, { method: 'POST', headers: signed, body })).status;
    };
    expect(await repeat('msg_another')).to.equal(204);
    await example.stop('SIGKILL');
    group.say(admin, '/q cancel');
    await story.sees(() => /cancelled/i.test(post.text));
    example = stage.startScript(EXAMPLE, { PORT: port });
    await example.says(/port/);
    await story.sees(() => courts.requests.length > 1, 2 * MINUTE);
    expect(await repeat(headers['idempotency-key'])).to.equal(204);
    expect(await repeat('msg_forged', `whsec_${'A'.repeat(32)}`)).to.equal(401);
    expect(courts.requests.map(({ method, url }) => `${method} ${url}`)).to.eql([
      'POST /bookings',
      'DELETE /bookings/7',
    ]);
    expect((await stage.run('doctor', { env: more })).stdout).to.include('took a test event');
  });

  it('are not begun with no secret', async () => {
    const receiver = await serve();
    const { run } = await createStage({ env: { QUEUEBOT_WEBHOOK_URL: receiver.url } });
    const { code, stderr } = await run('start');
    expect([code, stderr.includes('Make one with'), receiver.requests]).to.eql([2, true, []]);
  });
});
