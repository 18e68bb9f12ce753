import { expect } from 'chai';
import { noticesIn, said } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';
import { joinedBy } from '../../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

  it('cancels with a reason and resumes, telling the people each time', async () => {
    const { group, post, say, teacher } = await signedUp();
    await say(teacher, '/q cancel no power');
    expect(post.text).to.include('Cancelled: no power');
    await say(teacher, '/q resume');
    expect(noticesIn(group).map(said)).to.eql([
      'Cancelled (no power). For your attention: Ann, Bob, Cat',
      'It is on again. Everyone keeps their place. For your attention: Ann, Bob, Cat',
    ]);
  });
});
