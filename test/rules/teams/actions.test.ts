import { expect } from 'chai';
import { LAB, useScenes } from '../../support/scene.js';

const teamsIn = ([{ text }]) =>
  text
    .split('\n\n')
    .slice(1)
    .map((part) => part.split('\n• ').slice(1));

describe('/q teams', () => {
  const scene = useScenes();

  it('gives each team its share of each role', async () => {
    const { post, react, say, teacher, ann, bob, crowd } = await scene(
      `${LAB}\nrole: ⚡ Field, 8\nrole: 🏆 Goalkeeper, 2`,
    );
    await react(post, '⚡', ...crowd(4));
    await react(post, '🏆', ann, bob);
    const [{ text }] = await say(teacher, '/q teams');
    expect(text.match(/Team|⚡|🏆/gu).join('')).to.equal('Team⚡⚡🏆'.repeat(2));
  });

  it('deals those with a place, and differently the next time', async () => {
    const { post, react, say, teacher, ann, bob, cat, dan, eve, crowd } = await scene(
      `${LAB}\nkind: attendance\ncapacity: 6\nguests: 1`,
    );
    expect((await say(teacher, '/q teams'))[0].text).to.include('at least two');
    await react(post, '🤝', ann);
    await react(post, '👍', bob, cat, dan, eve, ...crowd(1));
    const first = await say(teacher, '/q teams');
    expect(first[0].text).to.include('Team 1 (3)').and.include('Team 2 (3)');
    expect(teamsIn(first).flat()).to.have.members(['Ann +1', 'Bob', 'Cat', 'Dan', 'Eve']);
    expect(teamsIn(await say(teacher, '/q teams'))).to.not.have.deep.members(teamsIn(first));
    expect(teamsIn(await say(teacher, '/q teams 3'))).to.have.length(3);
    expect((await say(teacher, '/q teams 9'))[0].text).to.include('2 to 5 teams');
  });
});
