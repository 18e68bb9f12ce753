import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { useScenes, WEEK } from '../../support/scene.js';

describe('catching up on many groups', () => {
  const scene = useScenes();

  it('begins with the list that changed meanwhile, and leaves none out', async () => {
    const { bot, world, teacher, ann, bob } = await scene(null, { started: false });
    const groups = Array.from({ length: 25 }, (_, n) =>
      world.group(`G${n}`, { admins: [teacher] }),
    );
    for (const group of groups) group.say(teacher, WEEK).pin();
    bot.groups.push(...groups.map(({ id }) => id));
    await bot.start(5 * MINUTE);
    await bot.kill();
    const posts = groups.map((group) => postsIn(group)[0]);
    for (const [index, group] of groups.entries()) group.say(bob, '+', { replyTo: posts[index] });
    posts.at(-1).react(ann, '👍');
    await bot.start(20 * SECOND);
    expect(rows(posts.at(-1))).to.eql(['Ann ⬅️']);
    await bot.pass(4 * MINUTE);
    expect(posts.map((post) => rows(post).length)).to.eql([...Array(24).fill(1), 2]);
  });
});
