import { expect } from 'chai';
import { LAB, useScenes } from '../../support/scene.js';
import { joinedBy } from '../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');
  const only = (sent) => {
    expect(sent).to.have.length(1);
    return sent[0].text;
  };

  it('tells lists, places and stats, and sends files', async () => {
    const { group, say, teacher, ann, bob } = await signedUp(`${LAB}\nslot: 10 min`);
    expect(only(await say(ann, '/q list'))).to.match(
      /Lab, Monday 4 January, 12:00 · 3 signed up[^]*11 January/,
    );
    expect(only(await say(bob, '/q me'))).to.include('you are number 2 · 12:10');
    expect(only(await say(ann, '/q stats lab 2027-01-01..2027-01-31'))).to.include(
      'Bob: average place 2',
    );
    const [calendar] = await say(bob, '/q calendar');
    expect(String(calendar.file.bytes)).to.include('DTSTART:20270111T120000Z');
    expect(String((await say(teacher, '/q export'))[0].file.bytes)).to.include('Cat');
    group.set({ membersCanSendFiles: false });
    expect(only(await say(teacher, '/q calendar'))).to.include('may not send files');
  });
});
