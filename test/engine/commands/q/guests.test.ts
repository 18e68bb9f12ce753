import { expect } from 'chai';
import { rows } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';
import { joinedBy } from '../../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');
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
