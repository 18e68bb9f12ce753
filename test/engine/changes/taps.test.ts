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
