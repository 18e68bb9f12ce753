import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { connect } from '../../src/store/database.js';
import { openStore } from '../../src/store/store.js';

const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It should have failed.'),
    (error) => error,
  );
const message = (reason) => ({
  reason,
  groupId: 'me',
  kind: 'notice',
  text: 'Secret Name',
  entities: [],
  randomId: '1',
  createdAt: 0,
});

describe('the store', () => {
  let path;
  const closers = [];
  const open = async (options = {}) => {
    const store = await openStore(path, options);
    closers.push(() => store.close());
    return store;
  };
  const raw = () => {
    const db = connect(path);
    closers.push(() => db.destroy());
    return db;
  };
  beforeEach(
    () => (path = join(mkdtempSync(join(tmpdir(), 'queuebot-')), 'data', 'queuebot.sqlite')),
  );
  afterEach(async () => {
    for (const close of closers.splice(0)) await close();
    rmSync(join(path, '..', '..'), { recursive: true });
  });

  it('is readable by its owner alone', async () => {
    await open();
    expect([path, `${path}-wal`].map((file) => statSync(file).mode & 0o777)).to.eql([0o600, 0o600]);
  });

  it('never takes a second message for a reason that has been used', async () => {
    const store = await open();
    const empty = await store.load();
    const waiting = await store.save(empty, { ...empty, outbox: { a: message('a') } });
    const outcome = { chatId: 'me', messageId: 7 };
    const sent = await store.save(waiting, {
      ...waiting,
      outbox: { a: { ...message('a'), outcome } },
    });
    const again = await store.save(sent, { ...sent, outbox: { a: message('a'), b: message('b') } });
    expect([again.outbox, (await store.load()).outbox]).to.eql([
      { b: message('b') },
      { b: message('b') },
    ]);
    expect([...(await store.sent('me', [7, 8])).keys()]).to.eql([7]);
  });

  it('stores none of a change while another program locks it, and names no value in the error', async () => {
    const store = await open();
    const empty = await store.load();
    const changed = {
      ...empty,
      account: { ...empty.account, serial: 5 },
      outbox: { a: message('a') },
    };
    const other = raw();
    await other.raw('BEGIN EXCLUSIVE');
    const { message: text } = await failureOf(store.save(empty, changed));
    expect(text).to.include('SQLITE_BUSY').and.not.include('Secret');
    await other.raw('ROLLBACK');
    expect(await store.load()).to.eql(empty);
    expect(await store.save(empty, changed)).to.eql(await store.load());
  });

  it('refuses a database of a newer version, untouched', async () => {
    await (await openStore(path)).close();
    const db = connect(path);
    await db('knex_migrations').insert({ name: '999-future.js', batch: 2 });
    await db.destroy();
    const before = readFileSync(path);
    for (const readOnly of [false, true]) {
      const { message: text, exitCode } = await failureOf(openStore(path, { readOnly }));
      expect([text.includes('newer queuebot'), exitCode]).to.eql([true, 2]);
    }
    expect(readFileSync(path).equals(before)).to.equal(true);
  });

  it('names the fix for a file that is no database', async () => {
    await (await openStore(path)).close();
    writeFileSync(path, 'not a database, but long enough to be taken for one');
    expect((await failureOf(openStore(path))).message).to.include('restores the newest copy');
  });

  it('is not blocked by a migration that a crash cut short', async () => {
    await (await openStore(path)).close();
    const db = raw();
    const tables = await db('sqlite_master')
      .where('type', 'table')
      .whereRaw("name NOT GLOB 'knex*' AND name NOT GLOB 'sqlite*'")
      .pluck('name');
    for (const table of tables) await db.schema.dropTable(table);
    await db('knex_migrations').delete();
    await db('knex_migrations_lock').update({ is_locked: 1 });
    expect((await (await open()).load()).groups).to.eql({});
  });
});
