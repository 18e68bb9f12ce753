import { expect } from 'chai';
import { rows } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';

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

  it('sets guests within the limit', async () => {
    const { post, say, ann } = await signedUp(`${LAB}\nguests: 2`);
    expect(only(await say(ann, '/q guests 3'))).to.include('At most 2');
    await say(ann, '/q guests 2');
    expect(rows(post)[0]).to.equal('Ann +2 ⬅️');
  });
});
