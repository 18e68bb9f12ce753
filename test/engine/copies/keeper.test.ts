import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect } from 'chai';
import { openStore } from '../../../src/store/store.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { callsOf, notesOf } from '../../support/scene.js';
import { ORDER, useClub } from './support.js';

const savedText = ({ saved }) => saved.files.map(({ file }) => gunzipSync(file.bytes)).join();
const onDisk = ({ path }) => {
  const folder = join(dirname(path), 'copies');
  return readdirSync(folder).map((name) => join(folder, name));
};

async function passDays(bot, days) {
  for (let day = 0; day < days; day++) {
    bot.clock.jump(DAY);
    await bot.pass(5 * MINUTE);
  }
}

describe('the copy in Saved Messages', () => {
  const club = useClub();

  it('is one message that says what it is, and is never five minutes behind', async () => {
    const { bot, world, open, crowd } = await club();
    const people = crowd(12);
    for (const [index, person] of people.entries()) {
      open.react(person, '👍');
      await bot.pass(MINUTE);
      if (index >= 4) expect(savedText(world)).to.include(`${people[index - 4].name}\\"`);
    }
    expect(world.saved.sent.filter(({ file }) => file)).to.have.length(1);
    expect(world.saved.files[0].text).to.include('a copy of').and.include('“Physics”');
  });

  it('is brought up to date at a clean stop', async () => {
    const { bot, world, open, react, dan } = await club();
    await react(open, '👍', dan);
    expect(savedText(world)).not.to.include('Dan');
    await bot.stop();
    expect(savedText(world)).to.include('Dan');
  });

  it('is not written while only people chat', async () => {
    const { bot, world, group, ann } = await club();
    for (let count = 0; count < 15; count++) {
      // The first few earn the group's pushes their trust, which is stored.
      if (count === 5) world.journal.clear();
      group.say(ann, 'Hello');
      await bot.pass(3 * MINUTE);
    }
    expect(callsOf(world, 'saveFilePart')).to.eql([]);
    expect(bot.engine.status().copies).to.include({ cloud: 'current' });
  });

  for (const [pushes, within] of [
    [undefined, MINUTE],
    ['all', 7 * HOUR],
  ]) {
    it(`is made again if it is deleted (pushes stopped: ${pushes})`, async () => {
      const { bot, world } = await club();
      await bot.until('2027-01-04T13:30');
      world.faults.stoppedPushes = pushes;
      world.saved.files[0].delete();
      await bot.pass(within);
      expect(savedText(world)).to.include('Uncle Joe');
    });
  }

  for (const fault of ['loseAnswer', 'failAfter', 'ignore']) {
    it(`is made again only once, whatever becomes of the answer (${fault})`, async () => {
      const { bot, world, open, react, dan } = await club();
      world.faults[fault]({ method: 'sendMedia' });
      world.saved.files[0].delete();
      await react(open, '👍', dan);
      await bot.pass(5 * MINUTE);
      expect([world.saved.files.length, savedText(world).includes('Dan')]).to.eql([1, true]);
    });
  }

  it('sends what changed once the history is large, in three messages at most, and restores from them', async () => {
    const { bot, world, open, react, crowd } = await club();
    async function addHistory(count) {
      await bot.kill();
      const store = await openStore(bot.path);
      const state = await store.load();
      const past = (await store.occurrences({})).at(-1);
      const lists = Array.from({ length: count }, () => {
        const description = randomBytes(1000).toString('hex');
        return {
          ...past,
          id: description.slice(0, 9),
          settings: { ...past.settings, description },
        };
      });
      await store.save(state, {
        ...state,
        occurrences: {
          ...state.occurrences,
          ...Object.fromEntries(lists.map((one) => [one.id, one])),
        },
      });
      await store.close();
      await bot.start(5 * MINUTE);
    }
    for (const count of [400, 40]) await addHistory(count);
    const people = crowd(3);
    for (const person of people) await react(open, '👍', person).then(() => bot.pass(5 * MINUTE));
    const sizes = world.saved.files.map(({ file }) => Math.ceil(Math.log10(file.bytes.length)));
    expect(sizes.toSorted()).to.eql([4, 5, 6]);
    await bot.loseDisk();
    await bot.start(MINUTE);
    expect(await bot.store.occurrences({})).to.have.length(442);
    expect(rows(open)).to.eql([...ORDER, ...people.map(({ name }) => name)]);

    await react(open, undefined, people[0]);
    await bot.engine.forget(people[0].id);
    await bot.pass(5 * MINUTE);
    expect([world.saved.files.length, savedText(world).includes(people[0].name)]).to.eql([
      1,
      false,
    ]);
  });

  it('delays no post while it fails, and the owner hears after an hour, once', async () => {
    const { bot, world, group, open, react, dan } = await club();
    await bot.pass(5 * MINUTE);
    world.faults.ignore({ method: 'saveFilePart', times: Infinity });
    await react(open, '👍', dan);
    await bot.pass(55 * MINUTE);
    expect(notesOf(world).filter((text) => /cop|pload/.test(text))).to.eql([]);
    await bot.until('2027-01-04T12:30:01');
    expect(postsIn(group)).to.have.length(4);
    expect(notesOf(world).filter((text) => text.includes('failed for an hour'))).to.have.length(1);
    world.faults.clear();
    await bot.pass(HOUR);
    expect(bot.engine.status().problems.map(({ standing }) => standing)).to.eql(['fixed']);
  });

  it('is removed when it is switched off, and never made again', async () => {
    const { bot, world, open, react, dan } = await club();
    bot.inSavedMessages = false;
    await bot.start(10 * SECOND);
    await react(open, '👍', dan);
    await bot.pass(10 * MINUTE);
    expect(world.saved.files).to.eql([]);
    expect(bot.engine.status().copies).to.include({ cloud: 'off', savedMessages: null });
  });
});

describe('copies on disk', () => {
  const club = useClub();

  it('are made daily, for the owner alone', async () => {
    const { bot } = await club();
    await passDays(bot, 2);
    expect(onDisk(bot).map((path) => statSync(path).mode & 0o777)).to.eql([0o600, 0o600, 0o600]);
  });

  it('hold nothing of someone who is forgotten, and nor does Saved Messages', async () => {
    const { bot, world, crowd, open, react } = await club();
    const [zed] = crowd(1, () => 'Zebedee');
    await react(open, '👍', zed);
    await passDays(bot, 2);
    const holdsHim = () => [
      onDisk(bot).some((path) => readFileSync(path).includes('Zebedee')),
      savedText(world).includes('Zebedee'),
    ];
    expect(holdsHim()).to.eql([true, true]);
    await bot.engine.forget(zed.id);
    const [isUpdated] = await Promise.all([bot.engine.updateCopy(), bot.pass(10 * SECOND)]);
    expect([isUpdated, holdsHim()]).to.eql([true, [false, false]]);
  });
});
