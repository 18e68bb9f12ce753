import { expect } from 'chai';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('commands', () => {
  const scene = useScenes();

  async function signedUp(text = LAB, options = {}) {
    const set = await scene(text, options);
    await set.react(set.post, '👍', set.ann, set.bob, set.cat);
    return set;
  }
  const only = (sent) => {
    expect(sent).to.have.length(1);
    return sent[0].text;
  };

  it('asks which list, unless it is a reply to one', async () => {
    const { group, say, teacher } = await signedUp(`${LAB}\nevent: Talk\nwhen: every Mon 15:00`);
    expect(only(await say(teacher, '/q add X'))).to.match(/Which one.*Lab.*Talk/);
    await say(teacher, '/q add X', { replyTo: postsIn(group)[1] });
    expect(rows(postsIn(group)[1])).to.eql(['X ✍️ ⬅️']);
  });
});
