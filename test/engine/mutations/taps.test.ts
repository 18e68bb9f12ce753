import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';
import { sharedWithOther } from '../../support/set-ups.js';

describe('a reaction that is found late, on a post that was out of reach', () => {
  const scene = useScenes();

  /** Ann taps `first` in the other group while it cannot be read, and then `second` in the list's own. */
  async function tapped(first, second) {
    const set = await sharedWithOther(scene)(`${LAB}\nkind: attendance\nguests: 1`);
    const { bot, group, other, react, ann } = set;
    const [post, otherPost] = [group, other].map((chat) => postsIn(chat)[0]);
    other.kick();
    await bot.pass(MINUTE);
    await react(otherPost, first, ann);
    await react(post, second, ann);
    const comeBack = () => (other.readmit(), bot.pass(2 * MINUTE));
    return { ...set, post, otherPost, comeBack };
  }

  for (const [first, second, expected] of [
    ['👎', '👍', ['Ann']],
    ['🤔', '👍', ['Ann']],
    ['👍', '🤝', ['Ann +1']],
    ['👍', '👎', []],
    ['👍', '❤', ['Ann']],
  ]) {
    it(`${first} and a newer ${second} elsewhere count in that order`, async () => {
      const { post, comeBack } = await tapped(first, second);
      await comeBack();
      expect(rows(post)).to.eql(expected);
    });
  }

  it('counts if the newer one has been taken away', async () => {
    const { post, react, ann, comeBack } = await tapped('👍', '👎');
    await react(post, undefined, ann);
    await comeBack();
    expect(rows(post)).to.eql(['Ann']);
  });
});

describe('a changed emoji that keeps its date, and an answer on another post', () => {
  const scene = useScenes();

  /** Ann has joined with 👍 in the other group. */
  async function joined() {
    const set = await sharedWithOther(scene)(`${LAB}\nkind: attendance\nguests: 1`);
    set.world.switches.changedEmojiKeepsDate = true;
    const [post, otherPost] = [set.group, set.other].map((chat) => postsIn(chat)[0]);
    await set.react(otherPost, '👍', set.ann);
    return { ...set, post, otherPost };
  }

  for (const [changed, answer, ifAnswerCounts, ifChangeCounts] of [
    ['🤝', '👎', [], ['Ann +1']],
    ['👎', '🤝', ['Ann +1'], []],
    ['🤝', '👍', ['Ann'], ['Ann +1']],
  ]) {
    it(`${changed} yields to a ${answer} that came while its post was out of reach`, async () => {
      const { bot, other, post, otherPost, react, ann } = await joined();
      other.kick();
      await bot.pass(MINUTE);
      await react(otherPost, changed, ann);
      await react(post, answer, ann);
      other.readmit();
      await bot.pass(10 * MINUTE);
      expect(rows(post)).to.eql(ifAnswerCounts);
    });

    it(`${changed} counts if its post has been read since the ${answer}`, async () => {
      const { bot, post, otherPost, react, ann } = await joined();
      await react(post, answer, ann);
      await react(otherPost, changed, ann);
      await bot.pass(10 * MINUTE);
      expect(rows(post)).to.eql(ifChangeCounts);
    });
  }
});
