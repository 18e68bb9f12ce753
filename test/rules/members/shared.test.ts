import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../src/time.js';
import { rows } from '../../support/chat.js';
import { callsOf, useScenes, WEEK } from '../../support/scene.js';
import { EDITABLE, jump, postOf, weekly } from '../weeks.js';

describe('a term in a running group', () => {
  const scene = useScenes();

  it('names each member only in their own group, and lists people from both', async () => {
    const config = weekly('also in: Maths', 'members: Ann, Bob, Cat', 'carry over: yes');
    const { bot, world, group, teacher, react, say, ann, bob, cat } = await scene(config, {
      ...EDITABLE,
      started: false,
    });
    const maths = world.group('Maths', {
      admins: [teacher],
      members: [bob, cat],
      ...EDITABLE.group,
    });
    maths.say(teacher, '#queue\ntimezone: UTC\naccepts: Physics').pin();
    group.join(ann);
    bot.groups.push(maths.id);
    await bot.start(MINUTE);
    expect(postOf(group, 0).text).to.include('No answer (1): Ann');
    expect(postOf(maths, 0).text).to.include('No answer (2): Bob, Cat');

    await react(postOf(maths, 0), '👍', bob);
    await say(cat, '/q always', { chat: maths });
    await react(postOf(maths, 0), '👎', cat);
    await jump(bot, 1, -5);
    for (const chat of [group, maths])
      expect(rows(postOf(chat, 1))).to.eql(['Bob ⏩ ⬅️', 'Cat 🔁']);
  });

  it('follows an edit of members, and does not read them at each look', async () => {
    const { bot, world, post, edit } = await scene(WEEK, EDITABLE);
    await edit(`${WEEK}\nmembers: everyone`);
    expect(post.text).to.include('No answer (2)');
    world.journal.calls.length = 0;
    await bot.pass(2 * HOUR);
    expect(callsOf(world, 'etParticipants')).to.eql([]);
    await edit(WEEK);
    expect(post.text).to.not.include('No answer');
  });
});
