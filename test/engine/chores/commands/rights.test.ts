import { expect } from 'chai';
import { rows } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';
import { joinedBy } from '../../../support/set-ups.js';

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
});
