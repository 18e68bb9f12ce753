import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';
import { sharedWithOther } from '../../support/set-ups.js';

describe('with a lost database, a shared list that was posted only in the other group', () => {
  const shared = sharedWithOther(useScenes());

  for (const [state, time] of [
    ['is yet to start', '11:30'],
    ['has started', '12:10'],
  ]) {
    it(`goes on in both if it ${state}`, async () => {
      const { bot, group, other, react, ann, bob } = await shared(`${LAB}\nopens: 1 hour`);
      group.mute();
      await bot.until('2027-01-04T11:10');
      await react(postsIn(other)[0], '👍', ann);
      await bot.until(`2027-01-04T${time}`);
      await bot.loseDatabase();
      group.unmute();
      await bot.start(MINUTE);
      await react(postsIn(other)[0], '👍', bob);
      const shown = [group, other].flatMap(postsIn).map((post) => rows(post));
      expect(shown).to.eql(Array(2).fill(['Ann ⬅️', 'Bob']));
    });
  }
});

describe('a lost database, where a reaction hides when the post was last written', () => {
  const scene = useScenes();
  const switches = { reactionsArriveAsEdits: true };

  async function loseIt({ bot, post, react, eve }) {
    await bot.loseDatabase();
    await react(post, '❤', eve);
    await bot.start(MINUTE);
  }

  it('gives no second turn to someone whose turn an organizer ended', async () => {
    const set = await scene(LAB, { switches });
    const { bot, post, react, say, teacher, ann, bob } = set;
    await react(post, '👍', ann, bob);
    await bot.until('2027-01-04T12:05');
    await say(teacher, '/q next');
    await loseIt(set);
    expect(rows(post)).to.eql(['🆗 Ann', 'Bob ⬅️']);
  });

  it('draws no cancelled list whose draw had found it empty', async () => {
    const set = await scene(`${LAB}\norder: random`, { switches });
    const { bot, post, react, say, teacher, crowd } = set;
    await bot.until('2027-01-04T12:05');
    await react(post, '👍', ...crowd(8));
    const before = rows(post);
    await say(teacher, '/q cancel');
    await loseIt(set);
    await say(teacher, '/q resume', { replyTo: post });
    expect(rows(post)).to.eql(before);
  });
});
