import { expect } from 'chai';
import { LAB, useScenes } from '../../../support/scene.js';

describe('/q help', () => {
  const scene = useScenes();
  const copyable = ([{ text, entities }]) =>
    entities
      .filter(({ type }) => type === 'code')
      .map(({ offset, length }) => text.slice(offset, offset + length));

  it('shows what this person can use on these lists', async () => {
    const { say, ann, teacher } = await scene(`${LAB}\nkind: attendance\nguests: 1`);
    const forMembers = ['/q list', '/q me', '/q guests N', '/q help all'];
    expect(copyable(await say(ann, '/q help'))).to.eql(forMembers);
    expect(copyable(await say(teacher, '/queue')))
      .to.include.members([...forMembers, '/q add NAME', '/q cancel'])
      .and.not.include('/q next');
    expect(copyable(await say(ann, '/q help swap'))).to.eql(['/q swap NAME']);
  });
});
