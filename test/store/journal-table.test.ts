import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { openStore } from '../../src/store/store.js';

describe('the journal in the store', () => {
  let folder, store, state;
  beforeEach(async () => {
    folder = mkdtempSync(join(tmpdir(), 'queuebot-'));
    store = await openStore(join(folder, 'queuebot.sqlite'));
    state = await store.load();
  });
  afterEach(() => store.close().finally(() => rmSync(folder, { recursive: true })));

  const range = (from, until) => Array.from({ length: until - from }, (_, n) => from + n);
  async function toggle(name, times, more = {}) {
    const entry = { listId: '1', type: 'person.joined', how: 'tap', person: { id: name, name } };
    for (const at of times) await store.save(state, state, [{ ...entry, at, ...more }]);
  }
  const timesOf = async (name) =>
    (await store.journal({})).flatMap(({ person, at }) => (person.name === name ? at : []));

  it("keeps the first and the latest of one person's toggling, and so does a copy in parts", async () => {
    await toggle('Ann', range(0, 45));
    await toggle('Bob', [45]);
    const first = await store.pack('a', 0);
    await toggle('Ann', range(46, 120));
    const second = await store.pack('a', first.revision);
    const kept = [[...range(0, 10), ...range(80, 120)], [45]];
    expect([await timesOf('Ann'), await timesOf('Bob')]).to.eql(kept);
    await store.restore([first.bytes, second.bytes], 0);
    expect([await timesOf('Ann'), await timesOf('Bob')]).to.eql(kept);
  });

  it('keeps more of it while its webhooks wait', async () => {
    await toggle('Ann', range(0, 70), { unsent: { id: 'msg', list: { cancelReason: null } } });
    expect(await timesOf('Ann')).to.eql(range(0, 70));
    await store.clearUnsent();
    await toggle('Ann', range(70, 80));
    expect(await timesOf('Ann')).to.have.length(70);
  });
});
