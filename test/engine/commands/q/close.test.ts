import { expect } from 'chai';
import { rows } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';
import { joinedBy } from '../../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

  it('closes, draws at that moment, reopens, and shuffles', async () => {
    const { post, react, say, teacher, dan, crowd } = await signedUp(`${LAB}\norder: random`);
    await react(post, '👍', ...crowd(7));
    await say(teacher, '/q close');
    await react(post, '👍', dan);
    expect(post.text).to.include('drawn by lot').and.not.include('Dan');
    await say(teacher, '/q reopen');
    const before = rows(post).map((row) => row.replace(' ⬅️', ''));
    expect(before.at(-1)).to.equal('Dan');
    await say(teacher, '/q shuffle');
    expect(rows(post).map((row) => row.replace(' ⬅️', '')))
      .to.have.members(before)
      .and.not.eql(before);
  });
});
