import { expect } from 'chai';
import { HOUR, MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { callsOf, LAB, useScenes, WEEK } from '../../support/scene.js';

const secondPage = { method: 'getMessageReactionsList', when: ({ request }) => !!request.offset };

describe('a list', () => {
  const scene = useScenes();

  for (const oldestReactionsFirst of [false, true]) {
    it(`keeps Telegram's order within a second, ${oldestReactionsFirst ? 'oldest' : 'newest'} first`, async () => {
      const { bot, post, ann, bob, cat, dan } = await scene(LAB, {
        switches: { oldestReactionsFirst },
      });
      await bot.kill();
      post.react(dan, '👍');
      await bot.pass(SECOND);
      for (const person of [cat, ann, bob]) post.react(person, '👍');
      await bot.start();
      expect(rows(post)).to.eql(['Dan ⬅️', 'Cat', 'Ann', 'Bob']);
    });
  }
});

describe('a count that stays above the listed reactions', () => {
  const scene = useScenes();

  for (const count of [2, 130]) {
    for (const noReactionPushes of [false, true]) {
      it(`lets all of ${count} leave, and is not read without pause (no pushes: ${noReactionPushes})`, async () => {
        const { bot, world, group, post, crowd, ann } = await scene(WEEK, {
          switches: { noReactionPushes },
        });
        const people = crowd(count);
        for (const person of [ann, ...people]) post.react(person, '👍');
        await bot.pass(MINUTE);
        post.hideReactor(ann);
        post.unreact(people[0]);
        await bot.pass(5 * MINUTE);
        expect(rows(...postsIn(group))).to.have.length(count - 1);
        for (const person of people) post.unreact(person);
        await bot.pass(HOUR);
        expect(rows(...postsIn(group))).to.eql([]);
        world.journal.clear();
        await bot.pass(HOUR);
        const reads = callsOf(world).filter(({ method }) => method.includes('Reactions'));
        expect(reads).to.have.length.below(130);
        expect(bot.engine.status().failing).to.eql([]);
      });
    }
  }
});

describe('a reading that is interrupted between two pages', () => {
  const scene = useScenes();
  const INTERRUPTIONS = {
    'a flood wait': ({ faults }) => faults.flood(80 * SECOND, secondPage),
    'no answer': ({ faults }) => faults.ignore(secondPage),
  };

  for (const [name, interrupt] of Object.entries(INTERRUPTIONS)) {
    for (const oldestReactionsFirst of [false, true]) {
      it(`lets nobody be overtaken after ${name} (oldest first: ${oldestReactionsFirst})`, async () => {
        const { bot, world, group, post, crowd, react, ann, bob, cat } = await scene(LAB, {
          switches: { oldestReactionsFirst },
        });
        const people = crowd(100);
        await react(post, '👍', ...people);
        interrupt(world);
        await react(post, '👍', ann);
        // Ann's row moves up to the page that has been read.
        await react(post, '😴', people[5]);
        post.react(bob, '👍');
        post.react(cat, '👍');
        await bot.pass(5 * MINUTE);
        expect(rows(...postsIn(group)).slice(100)).to.eql(['Ann', 'Bob', 'Cat']);
      });
    }
  }
});

describe('an emoji that is changed between two pages of one reading', () => {
  const scene = useScenes();
  const GAME = `${LAB}\nkind: attendance\nguests: 1`;

  for (const oldestReactionsFirst of [false, true]) {
    const switches = { oldestReactionsFirst };

    for (const [emoji, expected] of [
      ['👎', []],
      ['🤔', []],
      ['👍', ['Ann']],
    ]) {
      it(`counts: 🤝 to ${emoji} (oldest first: ${oldestReactionsFirst})`, async () => {
        const { bot, world, group, post, crowd, react, ann, bob } = await scene(GAME, { switches });
        await react(post, '🤝', ann);
        for (const person of crowd(100)) post.react(person, '👍');
        await bot.pass(MINUTE);
        world.faults.before(() => post.react(ann, emoji), secondPage);
        await react(post, '👍', bob);
        await bot.pass(5 * MINUTE);
        expect(rows(...postsIn(group)).filter((row) => row.startsWith('Ann'))).to.eql(expected);
      });
    }

    it(`lets nobody be overtaken (oldest first: ${oldestReactionsFirst})`, async () => {
      const { bot, world, group, post, crowd, ann, bob, cat } = await scene(LAB, {
        switches,
      });
      const people = crowd(100);
      for (const person of people) post.react(person, '👍');
      await bot.pass(MINUTE);
      // Ann's row moves up to the page that has been read, and the doubled row makes up the count.
      world.faults.before(() => post.react(people[5], '😴'), secondPage);
      for (const person of [ann, bob, cat]) post.react(person, '👍');
      await bot.pass(5 * MINUTE);
      expect(rows(...postsIn(group)).slice(100)).to.eql(['Ann', 'Bob', 'Cat']);
    });
  }
});
