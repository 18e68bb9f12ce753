import { readdirSync } from 'node:fs';
import { get } from 'node:http';
import { expect } from 'chai';
import { until } from '../../e2e/support/until.js';
import { launch } from './support.js';

const textsIn = ({ messages }) => messages.map(({ runs }) => runs.map(({ text }) => text).join(''));

describe('queuebot demo', () => {
  const launched = [];
  const start = (...args) => (launched.push(launch(...args)), launched.at(-1));
  let sample, own;

  before(async () => {
    // Each of these would stop a queuebot that read it.
    const env = { TELEGRAM_PROXY: 'nonsense', QUEUEBOT_HTTP: 'nonsense', QUEUEBOT_HOME: '.' };
    sample = start(['demo'], { env, files: { '.env': 'LOG_LEVEL=nonsense' } });
    const config = `\ufeff{"timezone":"UTC","events":[{"name":"Семінар","initial_date":"01-03-${new Date().getFullYear() + 3} 12:00"}]}`;
    own = start(['demo', '--config', 'c.json'], {
      files: { 'c.json': Buffer.from(`\ufeff${config}`, 'utf16le') },
    });
    await Promise.all([sample.ready(), own.ready()]);
  });
  after(() => Promise.all(launched.map((demo) => demo.close())));

  it("opens on a list that two groups share, and leaves the owner's home alone", async () => {
    const { chats } = await sample.view();
    expect(textsIn(chats[0]).at(-1)).to.match(/^Office hours\nTuesday.*15:00[^]*4\. Lucía/);
    expect(textsIn(chats[1]).at(-1)).to.match(/^Office hours\nMartes.*16:00/);
    expect(textsIn(chats[1]).join()).not.to.match(/no quedan fechas/i);
    expect(readdirSync(sample.cwd).sort()).to.eql(['.env', 'tmp']);
  });

  it("opens on the first post of one's own config, years ahead", async () => {
    const { chats } = await own.view();
    expect(textsIn(chats[0]).at(-1)).to.match(/^Семінар\n.*1 March[^]*3\. Emil/);
  });

  it('moves time no further than the next thing due, and not again for the same request', async () => {
    await sample.act({ do: 'skip', to: Number.MAX_SAFE_INTEGER });
    const { due, chats } = await sample.view();
    expect([chats[0].now.time, due.what]).to.eql(['14:00', 'Office hours starts']);
    expect(textsIn(chats[0]).at(-1)).to.include('Reminder');
    await sample.act({ do: 'skip', to: due.at - 3_600_000 });
    expect((await sample.view()).chats[0].now.time).to.equal('14:00');
  });

  it('refuses another Host and another Origin', async () => {
    const statusFor = (host) =>
      new Promise((resolve) =>
        get(`${own.url}/view`, { headers: { host } }, (answer) =>
          resolve(answer.resume().statusCode),
        ),
      );
    const hosts = ['localhost:8080', 'example.test', '127.0.0.1.example.test'];
    expect(await Promise.all(hosts.map(statusFor))).to.eql([200, 403, 403]);

    const { chats, visitor } = await own.view();
    const hello = { do: 'say', chat: chats[0].id, who: visitor, text: 'Hello' };
    for (const origin of ['http://example.test', 'http://127.0.0.1:1', 'null', '']) {
      expect((await own.act(hello, origin)).status, origin).to.equal(403);
    }
    await own.act(hello);
    expect(textsIn((await own.view()).chats[0]).filter((text) => text === 'Hello')).to.have.length(
      1,
    );
  });

  it('says why it declines a request', async () => {
    const { chats, visitor } = await own.view();
    const base = { chat: chats[0].id, who: visitor };
    const cases = [
      [null, /Reload/],
      [{ ...base, do: 'react', message: 999, emoji: '👍' }, /Reload/],
      [{ ...base, do: 'react', message: chats[0].messages[0].id, emoji: '✅' }, /no such reaction/],
      [{ ...base, do: 'configure', text: ' ' }, /empty/],
    ];
    for (const [action, why] of cases) {
      const answer = await own.act(action);
      expect(answer.status).to.equal(400);
      expect(await answer.text()).to.match(why);
    }
  });

  it('reports an invalid config as `check` does, and wrong usage with its fix', async () => {
    const files = { 'c.txt': '#queue\ntimezone: UTC\nevent: A\nwen: every day 9:00' };
    const runs = [
      start(['demo', '--config', 'c.txt'], { files }),
      start(['check', 'c.txt'], { files }),
      start(['demo', '--config', 'none.txt']),
      start(['demo', '--port', 'eighty']),
      start(['demo', '--example', 'golf']),
    ];
    expect(await Promise.all(runs.map(({ ended }) => ended))).to.eql([1, 1, 2, 2, 2]);
    expect(runs[0].output).to.equal(runs[1].output).and.include('line 4');
    expect(runs[2].output).to.include('Give --config');
    expect(runs[3].output).to.include('--port takes');
    expect(runs[4].output).to.include('lab, semester, football');
  });

  it('starts afresh on another example, and keeps one queuebot', async () => {
    const before = sample.leftovers().filter((name) => name.startsWith('queuebot-demo-'));
    const pick = (name, origin = sample.url) =>
      fetch(`${sample.url}/example`, {
        method: 'POST',
        headers: { origin },
        body: JSON.stringify({ name }),
      });
    const answers = [await pick('Football', 'null'), await pick('Golf'), await pick('Football')];
    expect(answers.map(({ status }) => status)).to.eql([403, 400, 200]);
    const { example, chats } = await sample.view();
    expect(example).to.equal('Football');
    expect(chats.map(({ title }) => title)).to.eql(['Sunday football', 'Saved Messages']);
    expect(textsIn(chats[0]).at(-1)).to.match(/^Five-a-side[^]*3\. Emil/);
    expect(chats[0].messages.at(-1).reactions.map(({ emoji }) => emoji)).to.eql(['👍']);
    const after = sample.leftovers().filter((name) => name.startsWith('queuebot-demo-'));
    expect(after).to.have.length(1).and.not.eql(before);
  });

  it('leaves nothing behind after Ctrl-C, nor when it is killed', async () => {
    for (const demo of [sample, own]) expect(demo.leftovers()).not.to.eql([]);
    expect(await Promise.all([sample.stop('SIGINT'), own.stop('SIGKILL')])).to.eql([0, 'SIGKILL']);
    expect(sample.leftovers()).to.eql([]);
    await until(() => own.leftovers().length === 0, { explain: () => own.leftovers().join() });
  });
});
