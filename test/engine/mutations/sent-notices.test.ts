import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../src/time.js';
import { noticesIn, postsIn, rows, under } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

const GAME = `${LAB}\nkind: attendance\nguests: 1\nremind: 170 min`;

for (const switches of [{}, { noReactionPushes: true }, { changedEmojiKeepsDate: true }]) {
  describe(`taps on a notice, with ${JSON.stringify(switches)}`, () => {
    const scenes = useScenes();
    async function reminded(text = GAME) {
      const scene = await scenes(text, { switches });
      const { bot, group, post, ann, bob } = scene;
      await scene.react(post, '👍', ann, bob);
      await bot.pass(11 * MINUTE);
      const tap = async (message, emoji, ...people) => {
        await scene.react(message, emoji, ...people);
        await bot.pass(MINUTE);
      };
      return { ...scene, tap, notice: noticesIn(group)[0] };
    }

    it('sign up anyone, and taking one away undoes only what it did', async () => {
      const { bot, post, notice, tap, ann, bob, cat } = await reminded();
      await tap(notice, '👍', ann, cat);
      await tap(notice, '🤝', bob);
      expect(rows(post)).to.eql(['Ann', 'Bob +1', 'Cat']);
      await bot.start();
      await tap(notice, undefined, ann, bob, cat);
      expect(rows(post)).to.eql(['Ann', 'Bob']);
    });

    it('let people change their minds', async () => {
      const { bot, post, notice, tap, ann, cat } = await reminded();
      await tap(notice, '👎', ann);
      expect([rows(post), under(post, 'Not coming')]).to.eql([['Bob'], ['Ann']]);
      await bot.pass(MINUTE);
      await tap(notice, undefined, ann);
      await tap(post, '🤔', cat);
      await tap(notice, '👍', cat);
      await tap(post, undefined, cat);
      expect(rows(post)).to.eql(['Bob', 'Ann', 'Cat']);
    });

    it('outlast a lost database, which drops, adds and reorders nobody', async () => {
      const { bot, post, notice, tap, ann, bob, cat, dan, eve } = await reminded();
      await tap(post, '👎', cat);
      await tap(notice, '👍', cat, ann);
      await tap(post, '👍', dan);
      await tap(post, undefined, ann);
      await tap(notice, '👎', bob);
      await bot.loseDiskLater();
      await tap(notice, '👍', eve);
      await bot.start(MINUTE);
      expect(rows(post)).to.eql(['Cat', 'Dan', 'Eve']);
      await tap(notice, undefined, cat);
      expect(rows(post)).to.eql(['Dan', 'Eve']);
    });

    it('count after a lost database, if the post that the notice answers was deleted', async () => {
      const { bot, group, post, notice, tap, cat } = await reminded();
      post.delete();
      await bot.pass(MINUTE);
      await bot.loseDiskLater();
      await bot.start(MINUTE);
      await tap(notice, '👍', cat);
      expect(rows(postsIn(group).at(-1))).to.eql(['Ann', 'Bob', 'Cat']);
    });

    it('cost no place when the notice is deleted', async () => {
      const { bot, post, notice, tap, cat } = await reminded();
      await tap(notice, '👍', cat);
      notice.delete();
      await bot.pass(20 * MINUTE);
      await bot.loseDiskLater();
      await bot.start(MINUTE);
      expect(rows(post)).to.eql(['Ann', 'Bob', 'Cat ✍️']);
    });

    it('end a turn on the call, where 👌 on a reminder only says OK', async () => {
      const { bot, group, post, notice, tap, ann } = await reminded(`${LAB}\nremind: 170 min`);
      await tap(notice, '👌', ann);
      expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
      await bot.pass(169 * MINUTE);
      const call = noticesIn(group).at(-1);
      await tap(call, '😴', ann);
      await tap(call, undefined, ann);
      expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
      await tap(call, '👌', ann);
      await tap(call, undefined, ann);
      expect(rows(post)).to.eql(['🆗 Ann', 'Bob ⬅️']);
    });

    it('do not count on the news of a cancellation', async () => {
      const { post, say, tap, teacher, cat } = await reminded();
      const [news] = await say(teacher, '/q cancel');
      await say(teacher, '/q resume');
      await tap(news, '👍', cat);
      expect(rows(post)).to.eql(['Ann', 'Bob']);
    });

    it('are let go when there are many, which costs nobody a place', async () => {
      const { bot, post, notice, tap, react, say, crowd, teacher, cat } = await reminded(
        `${LAB}\nremind: 170 min`,
      );
      await react(post, '👍', ...crowd(22));
      await tap(notice, '👍', cat);
      await bot.pass(3 * HOUR);
      for (let turn = 0; turn < 21; turn++) await say(teacher, '/q next');
      const before = rows(post);
      expect(before.at(-1)).to.equal('Cat ✍️');
      await bot.loseDiskLater();
      await bot.start(2 * MINUTE);
      expect(rows(post)).to.eql(before);
    });

    it('bring back a second turn from an old backup', async () => {
      const { bot, group, post, tap, ann } = await reminded(`${LAB}\nremind: 170 min`);
      await bot.pass(3 * HOUR);
      const restore = await bot.backUp();
      await bot.start();
      await tap(noticesIn(group).at(-1), '👌', ann);
      await bot.pass(MINUTE);
      await tap(noticesIn(group).at(-1), '👍', ann);
      expect(rows(post)).to.eql(['🆗 Ann', 'Bob ⬅️', 'Ann']);
      for (const lose of [restore, () => bot.loseDiskLater()]) {
        await lose();
        await bot.start(2 * MINUTE);
        expect(rows(post)).to.eql(['🆗 Ann', 'Bob ⬅️', 'Ann']);
      }
    });

    it('are read once, however long they stay', async () => {
      const { bot, world, notice, tap, ann } = await reminded();
      await tap(notice, '👍', ann);
      let reads = 0;
      world.faults.after(() => reads++, {
        method: 'getMessageReactionsList',
        when: ({ request }) => request.id === notice.id,
        times: Infinity,
      });
      await bot.pass(2 * HOUR);
      expect(reads).to.equal(0);
      await tap(notice, '👎', ann);
      expect(reads).to.equal(1);
    });
  });
}

describe('a tap on a notice that no push announces', () => {
  const scene = useScenes();

  it('is found by the next check, and leaves the trust in pushes as it was', async () => {
    const { bot, world, group, post, react, ann, bob, cat } = await scene(GAME);
    await react(post, '👍', ann);
    await bot.pass(11 * MINUTE);
    await react(noticesIn(group)[0], '👍', bob);
    world.faults.stoppedPushes = 'reactions';
    await react(noticesIn(group)[0], '👍', cat);
    await bot.pass(15 * MINUTE);
    expect(rows(post)).to.eql(['Ann', 'Bob', 'Cat']);
    expect(bot.logs.filter((line) => JSON.stringify(line).includes('does not push'))).to.eql([]);
  });
});
