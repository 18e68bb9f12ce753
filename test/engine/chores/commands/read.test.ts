import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../../src/time.js';
import { postsIn, rows } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';
import { joinedBy } from '../../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

  it('ignores a command from long downtime, and a forwarded one', async () => {
    const { bot, group, post, say, teacher, ann } = await signedUp();
    await say(teacher, '/q next', { forwardedFrom: ann });
    await bot.kill();
    group.say(teacher, '/q next');
    await bot.pass(20 * MINUTE);
    await bot.start();
    expect(rows(post)[0]).to.equal('Ann ⬅️');
  });

  it('takes members’ own answers however late, unless they have tapped since', async () => {
    const { bot, group, post, ann, bob, cat, dan, eve } = await scene(`${LAB}\nguests: 2`);
    for (const one of [ann, bob, cat]) post.react(one, '👍');
    await bot.pass(MINUTE);
    await bot.kill();
    group.say(ann, '/q leave');
    group.say(bob, '/q guests 2');
    group.say(dan, '/q join');
    group.say(eve, '/q join');
    await bot.pass(MINUTE);
    post.react(eve, '👎');
    await bot.pass(HOUR);
    await bot.start(MINUTE);
    expect(rows(post)).to.eql(['Bob +2 ⬅️', 'Cat', 'Dan ✍️']);
  });

  it('never takes such an answer for a list that was posted after it', async () => {
    const { bot, group, ann } = await scene(LAB.replace('Mon', 'Tue') + '\nopens: 3 hours');
    await bot.kill();
    group.say(ann, '/q join');
    await bot.until('2027-01-05T10:00');
    await bot.start(MINUTE);
    expect(postsIn(group).map((post) => rows(post))).to.eql([[]]);
  });
});
