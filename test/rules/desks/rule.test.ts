import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../src/time.js';
import { noticesIn, rows, under } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

const GAME = `${LAB}\nkind: attendance\ncapacity: 2`;

for (const changedEmojiKeepsDate of [false, true]) {
  describe(`the record, where a changed emoji ${changedEmojiKeepsDate ? 'keeps its' : 'gets a new'} date`, () => {
    const scenes = useScenes();
    const scene = (text = LAB) => scenes(text, { switches: { changedEmojiKeepsDate } });
    const afterLoss = async (bot) => {
      await bot.loseDiskLater();
      await bot.start(MINUTE);
    };

    for (const username of [undefined, 'zoe_z']) {
      it(`takes 👍 after 👌 as an undo, and later as a second turn (${username ?? 'no @name'})`, async () => {
        const { bot, world, post, react, bob, cat } = await scene();
        const zoe = world.user('Zoe', { username });
        const shown = () => rows(post).map((row) => row.replace(' (@zoe_z)', ''));
        await react(post, '👍', zoe, bob);
        await bot.pass(3 * HOUR);
        await react(post, '👌', zoe);
        await react(post, '👍', zoe);
        expect(shown()).to.eql(['Zoe ⬅️', 'Bob']);
        await react(post, '👌', zoe);
        await bot.start(2 * MINUTE);
        await react(post, '👍', zoe, cat);
        expect(shown()).to.eql(['🆗 Zoe', 'Bob ⬅️', 'Zoe', 'Cat']);
        await afterLoss(bot);
        expect(shown()).to.eql(['🆗 Zoe', 'Bob ⬅️', 'Zoe', 'Cat']);
        await react(post, undefined, zoe);
        expect(shown()).to.eql(['🆗 Zoe', 'Bob ⬅️', 'Cat']);
      });
    }

    it('keeps an absence whatever its person taps, and counts them once', async () => {
      const { bot, post, react, say, teacher, ann, bob } = await scene();
      await react(post, '👍', ann, bob);
      await bot.pass(3 * HOUR);
      await say(teacher, '/q absent Ann');
      for (const emoji of ['👌', '😴', '👎', undefined]) await react(post, emoji, ann);
      expect(rows(post)).to.eql(['🚫 Ann', 'Bob ⬅️']);
      await react(post, '👍', ann);
      expect(rows(post)).to.eql(['🚫 Ann', 'Bob ⬅️', 'Ann']);
      const [stats] = await say(teacher, '/q stats');
      expect(stats.text.match(/Ann/g)).to.have.length(1);
      await say(teacher, '/q remove Ann');
      expect(rows(post)).to.eql(['🚫 Ann', 'Bob ⬅️']);
    });

    it('tells a Premium member’s new 👍 from one that was there all along', async () => {
      const { bot, world, post, react, bob } = await scene();
      const rich = world.user('Rich', { premium: true });
      const holds = async (...emoji) => {
        post.react(rich, ...emoji);
        await bot.pass(2 * MINUTE);
        return rows(post);
      };
      await react(post, '👍', rich, bob);
      await bot.pass(3 * HOUR);
      for (const emoji of [['👍', '👌', '❤'], ['👍', '❤'], ['👌']]) {
        expect(await holds(...emoji)).to.eql(['🆗 Rich', 'Bob ⬅️']);
      }
      expect(await holds('👌', '👍')).to.eql(['🆗 Rich', 'Bob ⬅️', 'Rich']);
      expect(await holds('👌', '👍', '❤')).to.eql(['🆗 Rich', 'Bob ⬅️', 'Rich']);
      await afterLoss(bot);
      expect(rows(post)).to.eql(['🆗 Rich', 'Bob ⬅️', 'Rich']);
    });

    it('takes a newcomer’s 👌 before the start as a join', async () => {
      const { bot, post, react, ann, bob } = await scene();
      await react(post, '👌', ann, bob);
      expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
      await bot.pass(3 * HOUR);
      await afterLoss(bot);
      expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
    });

    it('is fixed from the start of an attendance list', async () => {
      const { bot, group, post, react, ann, bob, cat, dan } = await scene(GAME);
      await react(post, '👍', ann, bob, cat);
      await bot.pass(3 * HOUR);
      await react(post, undefined, ann, cat);
      await afterLoss(bot);
      expect([rows(post), under(post, 'Waiting')]).to.eql([['Ann', 'Bob', 'Cat'], ['Cat']]);
      await react(post, '👎', bob);
      await react(post, '👍', dan);
      await bot.pass(2 * MINUTE);
      expect(under(post, 'Waiting')).to.eql(['Cat', 'Dan']);
      expect(noticesIn(group).map(({ text }) => text)).not.to.match(/got a place/);
    });

    it('gives away a place that was left just before the start', async () => {
      const { bot, post, react, ann, bob, cat } = await scene(GAME);
      await react(post, '👍', ann, bob, cat);
      await bot.pass(3 * HOUR - 45_000);
      await react(post, undefined, ann);
      await bot.pass(3 * MINUTE);
      expect([rows(post), under(post, 'Waiting')]).to.eql([['Bob', 'Cat'], []]);
    });

    it('holds once someone who was added by a name that fits them alone', async () => {
      const { world, post, react, say, teacher, bob } = await scene();
      await say(teacher, '/q add olek, Ann');
      const [olek, lee, kim] = ['Olek Nowak', 'Ann Lee', 'Ann Kim'].map((name) => world.user(name));
      await react(post, '👍', bob, olek);
      await react(post, '❤', lee);
      expect(rows(post)).to.eql(['Olek Nowak ⬅️', 'Ann ✍️', 'Bob']);
      post.react(lee, '👍');
      post.react(kim, '👍');
      await react(post, '👍');
      expect(rows(post)).to.have.length(5);
    });
  });
}
