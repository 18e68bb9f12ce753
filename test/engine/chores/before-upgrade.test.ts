import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { noticesIn, postsIn, rows } from '../../support/chat.js';
import { LAB, notesOf, useScenes } from '../../support/scene.js';
import { joinedBy } from '../../support/set-ups.js';

describe('reactions that are unread when a group becomes a supergroup', () => {
  const scene = useScenes();
  const joined = (text = LAB, switches = {}) =>
    joinedBy(scene, 'ann', 'bob')(text, { group: { kind: 'basic' }, switches });
  const warnings = (world) => notesOf(world).filter((text) => text.includes('its old posts'));
  const listIn = (group) => rows(...postsIn(group.current));

  for (const upgradedIsForbidden of [false, true]) {
    it(`count in their order, with upgradedIsForbidden ${upgradedIsForbidden}`, async () => {
      const { bot, world, group, post, react, ann, cat, dan } = await joined(LAB, {
        upgradedIsForbidden,
      });
      await bot.kill();
      await react(post, '👍', dan, cat);
      await react(post, undefined, ann);
      group.upgrade();
      await bot.start(2 * MINUTE);
      expect(listIn(group)).to.eql(['Bob ⬅️', 'Dan', 'Cat']);
      expect(warnings(world)).to.eql([]);
    });
  }

  it('count on a notice too', async () => {
    const { bot, group, cat } = await joined(`${LAB}\nremind: 170 min`);
    await bot.pass(11 * MINUTE);
    await bot.kill();
    noticesIn(group)[0].react(cat, '👍');
    group.upgrade();
    await bot.start(2 * MINUTE);
    expect(listIn(group)).to.eql(['Ann ⬅️', 'Bob', 'Cat']);
  });

  for (const [outcome, times, expected] of [
    ['are read again after a failure', 1, ['Ann ⬅️', 'Bob', 'Cat']],
    ['do not hold the list back if they can never be read', Infinity, ['Ann ⬅️', 'Bob']],
  ]) {
    it(outcome, async () => {
      const { bot, world, group, post, cat } = await joined();
      await bot.kill();
      post.react(cat, '👍');
      group.upgrade();
      world.faults.ignore({ method: 'getMessageReactionsList', chat: group, times });
      await bot.start(5 * MINUTE);
      expect(listIn(group)).to.eql(expected);
      expect(warnings(world)).to.have.length(times === 1 ? 0 : 1);
    });
  }

  const losses = {
    'refuses to count them': ({ world, group }) =>
      world.faults.refuse('CHAT_ID_INVALID', {
        method: 'getMessagesReactions',
        chat: group,
        times: Infinity,
      }),
    'refuses to list them': ({ group }) => group.set({ canSeeList: false }),
    'shows none': ({ post }) => ((post.reactions = []), post.revision++),
  };
  for (const [how, lose] of Object.entries(losses)) {
    it(`are reported to the owner once if Telegram ${how}, and nobody loses a place`, async () => {
      const stage = await joined();
      const { bot, world, group } = stage;
      await bot.kill();
      group.upgrade();
      lose(stage);
      await bot.start(5 * MINUTE);
      await bot.start(MINUTE);
      expect(listIn(group)).to.eql(['Ann ⬅️', 'Bob']);
      expect(warnings(world)).to.have.length(1);
    });
  }

  it('do not bring back, with an old backup, someone who left in the supergroup', async () => {
    const { bot, group, post, react, cat } = await joined();
    const restore = await bot.backUp();
    await react(post, '👍', cat);
    group.upgrade();
    await bot.pass(MINUTE);
    const [moved] = postsIn(group.current);
    await react(moved, '👍', cat);
    await react(moved, undefined, cat);
    await bot.pass(2 * MINUTE);
    await restore();
    await bot.start(2 * MINUTE);
    expect(listIn(group)).to.eql(['Ann ⬅️', 'Bob']);
  });
});
