import { expect } from 'chai';
import { MINUTE } from '../../../../src/time.js';
import { postsIn, rows } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';
import { joinedBy, sharedWithOther } from '../../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

  it('takes named organizers, anonymous admins and the owner, but no channel', async () => {
    const { world, post, say, teacher } = await signedUp(`${LAB}\norganizers: @Helper`);
    await say(world.user('Helper', { username: 'helper' }), '/q add A');
    await say(teacher, '/q add B', { anonymous: true });
    await say(world.owner, '/q add C');
    await say(world.channel('News'), '/q add D');
    expect(rows(post).slice(3)).to.eql(['A ✍️', 'B ✍️', 'C ✍️']);
  });

  for (const kind of ['basic', 'supergroup']) {
    it(`go on in the other group while a shared list's own ${kind} group is out of reach`, async () => {
      const { bot, group, other, say, ann, bob } = await sharedWithOther(scene)(LAB, {}, { kind });
      const [post] = postsIn(other);
      group.kick();
      await bot.pass(6 * MINUTE);
      const inReply = { chat: other, replyTo: post };
      const [refusal] = await say(ann, '/q add Zoe', inReply);
      expect(refusal?.text).to.match(/^⚠️.*organizers/u);
      await say(bob, '+', inReply);
      expect(rows(post).join()).to.match(/^Bob[^,]*$/);
    });
  }
});
