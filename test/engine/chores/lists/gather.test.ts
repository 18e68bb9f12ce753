import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../../src/time.js';
import { postsIn, rows } from '../../../support/chat.js';
import { LAB, notesOf, useScenes } from '../../../support/scene.js';

describe('trouble', () => {
  const scene = useScenes();

  it('a row that slips between pages removes nobody, and is not overtaken', async () => {
    for (const oldestReactionsFirst of [false, true]) {
      const { bot, world, group, post, crowd, ann } = await scene(LAB, {
        switches: { oldestReactionsFirst },
      });
      const people = crowd(150);
      const [leaver] = people.splice(oldestReactionsFirst ? 3 : 140, 1, ann);
      await bot.kill();
      for (const person of people) {
        post.react(person === ann ? leaver : person, '👍');
        await bot.pass(100);
      }
      const secondPage = {
        method: 'getMessageReactionsList',
        when: ({ request }) => Boolean(request.offset),
      };
      world.faults.before(() => post.unreact(leaver), secondPage);
      await bot.start(20 * SECOND);
      const names = people.filter((person) => person !== ann).map(({ name }) => name);
      expect(rows(...postsIn(group)).map((row) => row.replace(' ⬅️', ''))).to.eql(names);

      world.faults.refuse('INTERNAL', { ...secondPage, times: 3 }, 500);
      post.react(ann, '👍');
      await bot.pass(MINUTE);
      expect(
        post.history.slice(1).every(({ text }) => names.every((name) => text.includes(name))),
      ).to.equal(true);
      expect(rows(post).at(-1)).to.equal('Ann');
    }
  });

  for (const emoji of ['❤', '😴']) {
    it(`someone who changes to ${emoji} between two pages keeps their place`, async () => {
      const { bot, world, post, crowd, ann } = await scene(LAB, {
        switches: { oldestReactionsFirst: true },
      });
      const people = crowd(120);
      for (const person of people) {
        post.react(person, '👍');
        await bot.pass(100);
      }
      await bot.pass(10 * SECOND);
      const secondPage = {
        method: 'getMessageReactionsList',
        when: ({ request }) => Boolean(request.offset),
      };
      world.faults.before(() => post.react(people[0], emoji), secondPage);
      post.react(ann, '👍');
      await bot.pass(6 * MINUTE);
      expect([rows(post).length, rows(post)[0].includes('Person 1')]).to.eql([121, true]);
    });
  }

  describe('a slip that the count hides', () => {
    const secondPage = {
      method: 'getMessageReactionsList',
      when: ({ request }) => Boolean(request.offset),
    };
    const names = (group) => rows(...postsIn(group)).map((row) => /Person \d+/.exec(row)[0]);

    async function crowded(count) {
      const set = await scene(LAB, {
        switches: { oldestReactionsFirst: true, changedEmojiKeepsDate: false },
      });
      const people = set.crowd(count);
      for (const person of people) {
        set.post.react(person, '👍');
        await set.bot.pass(100);
      }
      await set.bot.pass(10 * SECOND);
      return { ...set, people, before: names(set.group) };
    }

    it('removes nobody who has just changed their emoji', async () => {
      const { bot, world, group, post, people, before } = await crowded(101);
      post.react(people[50], '❤');
      await bot.pass(500);
      world.faults.before(() => post.react(people[0], '😴'), secondPage);
      await bot.pass(10 * MINUTE);
      expect(names(group)).to.eql(before);
    });

    for (const emoji of ['❤', '😴']) {
      for (const later of [1, 2, 3]) {
        it(`removes nobody who was seen with both 👍 and ${emoji}, and slips ${later} readings later`, async () => {
          const { bot, world, group, post, people, before } = await crowded(101);
          let readings = 0;
          const betweenPages = () => {
            if (readings === 0) post.react(people[50], emoji);
            if (readings++ === later) post.react(people[0], '😴');
          };
          world.faults.before(betweenPages, { ...secondPage, times: later + 1 });
          post.react(people[1], '😴');
          await bot.pass(10 * MINUTE);
          expect(names(group)).to.eql(before);
        });
      }
    }

    it('removes nobody from a list that was read back from its post', async () => {
      const { bot, world, group, post, people, before } = await crowded(120);
      await bot.loseDiskLater();
      world.faults.before(() => post.react(people[0], '😴'), secondPage);
      await bot.start(10 * MINUTE);
      expect(names(group)).to.eql(before);
    });
  });

  for (const code of ['MSG_ID_INVALID', 'INTERNAL', 'BROADCAST_FORBIDDEN']) {
    it(`a reading that fails with ${code} removes nobody`, async () => {
      const { bot, world, post, react, ann, bob } = await scene();
      await react(post, '👍', ann);
      const heal = world.faults.refuse(code, {
        method: 'getMessageReactionsList',
        times: Infinity,
      });
      await react(post, '👍', bob);
      await bot.pass(2 * MINUTE);
      expect(rows(post)).to.eql(['Ann ⬅️']);
      if (code === 'BROADCAST_FORBIDDEN') expect(notesOf(world)).to.have.length(1);
      heal();
      await bot.pass(35 * SECOND);
      expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
    });
  }
});
