import { expect } from 'chai';
import { openStore } from '../../../src/store/store.js';
import { HOUR } from '../../../src/time.js';
import { useScenes } from '../../support/scene.js';

describe('trouble', () => {
  const scene = useScenes();

  it("another account's database is refused, untouched", async () => {
    const { bot, world } = await scene();
    await bot.kill();
    const store = await openStore(bot.path);
    const mine = await store.load();
    const theirs = await store.save(mine, { ...mine, account: { ...mine.account, ownerId: '1' } });
    world.journal.clear();
    await bot.start(HOUR);
    expect(bot.failure).to.include({ exitCode: 2 });
    expect([await store.load(), world.journal.writes]).to.eql([theirs, []]);
    await store.close();
  });
});
