import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { answersIn, rows } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { joinedBy } from '../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

  it('takes a row number as it was shown, also during downtime, and counts it once', async () => {
    const { bot, group, post, teacher, ann } = await signedUp();
    await bot.kill();
    post.unreact(ann);
    group.say(teacher, '/q remove 2');
    await bot.pass(9 * MINUTE);
    await bot.start();
    await bot.start();
    expect(rows(post)).to.eql(['Cat ⬅️']);
  });

  it('refuses a row number when it cannot know what was shown', async () => {
    const { bot, world, group, post, teacher, ann } = await signedUp();
    world.faults.pushes = () => [];
    world.faults.after(() => group.say(teacher, '/q remove 1'), { method: 'editMessage' });
    post.unreact(ann);
    await bot.pass(3 * MINUTE);
    expect(answersIn(group).at(-1).text).to.include('Check the number');
    expect(rows(post)).to.eql(['Bob ⬅️', 'Cat']);
  });
});
