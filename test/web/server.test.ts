import { createHash } from 'node:crypto';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { statusOf } from '../../src/engine/owner/status.js';
import { OwnerError } from '../../src/errors.js';
import { openStore } from '../../src/store/store.js';
import { DAY } from '../../src/time.js';
import { serveStatus } from '../../src/web/server.js';
import {
  ACCESS_HASH,
  configRecord,
  configText,
  fill,
  GROUP,
  groupOf,
  listOf,
  START,
} from '../history/support.js';

const MARKUP = '<img src="x">&';
const TOKEN = 'k+9/é:z=';

describe('the status server', () => {
  let store, state;
  const servers = [];
  before(async () => {
    store = await openStore(':memory:');
    const past = Array.from({ length: 30 }, (_, index) =>
      listOf(['Old', ['Away', { status: 'absent' }]], {
        starts: START - (index + 1) * DAY,
        settings: { name: MARKUP },
        archived: true,
      }),
    );
    const dates = [{ starts: START + 2 * DAY, emoji: '👍', list: listOf(['Voter']).list }];
    state = await fill(store, {
      groups: [groupOf(GROUP, `Physics ${MARKUP}`)],
      configs: [configRecord(GROUP, configText())],
      problems: [{ at: START - DAY, group: MARKUP, reason: 'other', text: `Muted ${MARKUP}` }],
      occurrences: [
        listOf(['Ann Lee', MARKUP], { settings: { capacity: 1, name: `Exam ${MARKUP}` } }),
        listOf([], { starts: START + 2 * DAY, poll: { spread: false, dates } }),
        ...past,
      ],
    });
  });
  afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));
  after(() => store.close());

  async function serve(more = {}, faults = []) {
    const now = START - 1000;
    const requests = new Map([
      [
        'send',
        new Map([
          ['ok', 3],
          ['flood', 1],
        ]),
      ],
    ]);
    const engine = { status: () => statusOf(state, now), faults: () => faults, requests };
    const parts = { host: '127.0.0.1', port: 0, engine, store, clock: { now: () => now } };
    const server = await serveStatus({ ...parts, ...more });
    servers.push(server);
    const get = (path, headers = {}, method = 'GET') =>
      new Promise((resolve, reject) => {
        request({ host: '127.0.0.1', port: server.port, path, headers, method }, async (answer) =>
          resolve({ status: answer.statusCode, headers: answer.headers, body: await text(answer) }),
        )
          .on('error', reject)
          .end();
      });
    return Object.assign(get, { port: server.port });
  }
  const failureOf = (promise) =>
    promise.then(
      () => expect.fail('It started.'),
      (error) => error,
    );

  it('fails /healthz for as long as the engine has a fault', async () => {
    const faults = ['The main loop is stuck.'];
    const get = await serve({}, faults);
    expect(await get('/healthz')).to.include({ status: 503, body: 'The main loop is stuck.\n' });
    expect((await get('/metrics')).body).to.include('\nqueuebot_healthy 0\n');
    expect((await get('/')).body).to.include('The main loop is stuck.');
    faults.pop();
    expect(await get('/healthz')).to.include({ status: 200, body: 'ok\n' });
  });

  it("shows an open list's latest entries, newest first, with names as text", async () => {
    const [listId] = Object.keys(state.occurrences);
    const person = { id: '1', name: MARKUP };
    const entries = [1, 2, 3, 4, 5, 6].map((place) => ({
      listId,
      type: 'person.joined',
      how: 'tap',
      at: START - DAY + place * 1000,
      person,
      place,
    }));
    await store.save(state, state, entries);
    const { body } = await (await serve())('/');
    expect(body.match(/joined, \d\w\w/g).join()).to.equal(
      'joined, 6th,joined, 5th,joined, 4th,joined, 3rd,joined, 2nd',
    );
    expect(body).to.include('Monday 11 January, 12:30:06').and.not.include('<img');
  });

  it('gives metrics that name nobody', async () => {
    const { body, headers } = await (await serve())('/metrics');
    expect(headers['content-type']).to.include('version=0.0.4');
    const lines = body.trimEnd().split('\n');
    expect(lines).to.include.members([
      `queuebot_open_lists{group="${GROUP}"} 2`,
      `queuebot_places_taken{group="${GROUP}"} 1`,
      `queuebot_waiting{group="${GROUP}"} 1`,
      `queuebot_last_problem_timestamp_seconds ${(START - DAY) / 1000}`,
      'queuebot_halted 0',
      '# TYPE queuebot_telegram_requests_total counter',
      'queuebot_telegram_requests_total{method="send",outcome="flood"} 1',
    ]);
    for (const line of lines) expect(line).to.match(/^# (HELP|TYPE) \w+ .+$|^\w+(\{.+\})? [\d.]+$/);
    expect(body).to.not.match(/Ann|Exam|Physics/);
  });

  it('shows lists, polls, next posts, problems and a chart of the latest lists', async () => {
    const { body } = await (await serve())('/');
    for (const shown of ['Ann Lee', 'waiting', 'Voter', 'Monday 18 January, 12:30', 'Muted']) {
      expect(body).to.include(shown);
    }
    expect(body.match(/<rect\s+class="absent"/g)).to.have.length(12);
    expect(body).to.not.include(ACCESS_HASH);
  });

  it('keeps current problems apart from fixed ones, with hints that work for the owner', async () => {
    const problem = (standing) => ({
      at: '2027-01-04T09:00:00Z',
      group: null,
      text: `A ${standing} one. Run "queuebot doctor".`,
      standing,
    });
    const status = () => ({
      ...statusOf(state, START),
      problems: ['fixed', 'current'].map(problem),
    });
    const engine = { status, faults: () => [], requests: new Map() };
    const { body } = await (await serve({ engine, command: 'npx queuebot' }))('/');
    expect(body).to.match(
      /Current problems[^]*A current one[^]*Earlier problems[^]*Fixed[^]*A fixed one/,
    );
    expect(body).to.include('npx queuebot doctor');
  });

  it('shows markup in any name as text, and allows only its own style', async () => {
    const { body, headers } = await (await serve())('/');
    expect(body).to.include('&#60;img src=&#34;x&#34;&#62;&#38;').and.not.include('<img');
    const hash = createHash('sha256')
      .update(/<style>(.*)<\/style>/s.exec(body)[1])
      .digest('base64');
    expect(headers['content-security-policy']).to.include(
      `default-src 'none'; style-src 'sha256-${hash}';`,
    );
  });

  it('takes the token in three ways, and needs none for /healthz', async () => {
    const get = await serve({ token: TOKEN });
    const ways = (token) => [
      ['', { authorization: `Bearer ${Buffer.from(token).toString('latin1')}` }],
      ['', { authorization: `Basic ${Buffer.from(`any:${token}`).toString('base64')}` }],
      [`?token=${encodeURIComponent(token)}`, {}],
      [`?token=${encodeURI(token)}`, {}],
    ];
    for (const path of ['/', '/metrics']) {
      for (const [token, status] of [
        [TOKEN, 200],
        [TOKEN.slice(0, -1), 401],
        ['', 401],
      ]) {
        for (const [query, headers] of ways(token)) {
          expect((await get(path + query, headers)).status, `${path} ${token}`).to.equal(status);
        }
      }
    }
    expect((await get('/')).headers['www-authenticate']).to.match(/^Basic /);
    expect((await get('/healthz')).status).to.equal(200);
  });

  it('answers on loopback only to a loopback name in Host', async () => {
    const get = await serve();
    for (const host of ['localhost', 'LOCALHOST:9', '127.0.0.1:80', '[::1]:8080']) {
      expect((await get('/', { host })).status, host).to.equal(200);
    }
    for (const host of ['site.test', 'localhost.site.test', '127.0.0.1.site.test:80']) {
      expect((await get('/', { host })).status, host).to.equal(403);
    }
  });

  it('goes on after a wrong path, a wrong method and a failed read', async () => {
    const get = await serve({ store: { load: () => Promise.reject(new Error('SQLITE_BUSY')) } });
    const answers = [
      await get('//%'),
      await get('/', {}, 'POST'),
      await get('/'),
      await get('/healthz', {}, 'HEAD'),
    ];
    expect(answers.map(({ status }) => status)).to.eql([404, 405, 500, 200]);
  });

  it('refuses to start off loopback with no token, or on a port in use', async () => {
    const open = await failureOf(serve({ host: '0.0.0.0' }));
    const taken = await failureOf(serve({ port: (await serve()).port }));
    for (const error of [open, taken])
      expect(error).to.be.instanceOf(OwnerError).with.property('exitCode', 2);
    expect(open.message).to.include('QUEUEBOT_HTTP_TOKEN');
    expect(taken.message).to.include('another port');
  });
});
