import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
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

describe('two answers in one second on two posts, which Telegram’s dates do not put in order', () => {
  const scene = useScenes();
  const LOSSES = {
    'a lost database': ({ bot }) => bot.loseDatabase,
    'a backup': ({ bot }) => bot.backUp(),
    'a backup that lists the person': async ({ bot, react, ann }, post) => {
      await react(post, '🤝', ann);
      return bot.backUp();
    },
  };

  for (const [loss, prepare] of Object.entries(LOSSES)) {
    for (const joinsIn of ['its own group', 'the other group']) {
      for (const answer of ['👎', '🤔']) {
        for (const joinsLast of [true, false]) {
          const order = joinsLast ? `${answer} and then 👍` : `👍 and then ${answer}`;

          it(`${order}, with 👍 in ${joinsIn}, stay as the post showed them after ${loss}`, async () => {
            const set = await sharedWithOther(scene)(`${LAB}\nkind: attendance\nguests: 1`);
            const { bot, group, other, react, ann, bob } = set;
            const posts = [group, other].map((chat) => postsIn(chat)[0]);
            const [yes, no] = joinsIn === 'its own group' ? posts : posts.toReversed();
            const lose = await prepare(set, no);
            await react(posts[0], '👍', bob);
            const taps = [() => no.react(ann, answer), () => yes.react(ann, '👍')];
            for (const tap of joinsLast ? taps : taps.toReversed()) {
              tap();
              await bot.pass(400);
            }
            const dates = posts.map((post) => post.reactions.find(({ who }) => who === ann).date);
            expect(Math.floor(dates[0] / SECOND)).to.equal(Math.floor(dates[1] / SECOND));
            await bot.pass(3 * MINUTE);
            const listed = () => rows(posts[0]).filter((row) => row.startsWith('Ann'));
            expect(listed()).to.eql(joinsLast ? ['Ann'] : []);

            await lose();
            await bot.start(3 * MINUTE);
            expect(listed()).to.eql(joinsLast ? ['Ann'] : []);
          });
        }
      }
    }
  }

  it('an emoji that is changed afterwards counts, even if it keeps its date', async () => {
    const set = await sharedWithOther(scene)(`${LAB}\nkind: attendance`);
    const { bot, world, group, other, react, ann } = set;
    world.switches.changedEmojiKeepsDate = true;
    const [post, otherPost] = [group, other].map((chat) => postsIn(chat)[0]);
    otherPost.react(ann, '👎');
    await bot.pass(400);
    await react(post, '👍', ann);
    await bot.loseDiskLater();
    await bot.start(3 * MINUTE);
    expect(rows(post)).to.eql(['Ann']);

    await react(otherPost, '🤔', ann);
    await bot.pass(3 * MINUTE);
    expect(rows(post)).to.eql([]);
  });
});
