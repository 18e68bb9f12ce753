import { expect } from 'chai';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';
import { joinedBy } from '../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');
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

  const CLUB = [
    '#queue\ntimezone: UTC\nkind: attendance',
    'event: Football\nwhen: every Mon 12:00',
    'event: Padel\nwhen: every Fri 18:00\nopens: 1 day before',
  ].join('\n');
  const titled = (group, name) => postsIn(group).find(({ text }) => text.startsWith(name));

  it('never takes words meant for another list to the open one', async () => {
    const { post, say, teacher } = await signedUp(CLUB);
    const { text } = post;
    const REFUSED = {
      '/q close Padel': 'not posted yet: Padel, Friday 8 January',
      '/q add Sam Padel': 'not posted yet',
      '/q add Sam Friday': 'not posted yet',
      '/q close Padle': '“Padle”',
      '/q cancel Padle': 'mean Padel?',
      '/q cancel pad': 'mean Padel?',
      '/q cancel no padel this week': 'mean Padel?',
      '/q add Sam Padell': 'mean Padel?',
      '/q cancel tomorrow': 'No list fits',
      '/q cancel Football Friday': 'No list fits',
    };
    for (const [command, hint] of Object.entries(REFUSED)) {
      expect(only(await say(teacher, command)), command).to.include(hint);
    }
    expect(only(await say(teacher, '/q cancel Padel', { replyTo: post }))).to.include('replied to');
    expect(post.text).to.equal(text);
  });

  const REASONS = {
    rain: 'rain',
    'so sorry, we have no hall': 'so sorry, we have no hall',
    'football: Padel took the hall': 'Padel took the hall',
    '"Padel took the hall"': 'Padel took the hall',
    'today - rain': 'rain',
  };
  for (const [typed, reason] of Object.entries(REASONS)) {
    it(`takes the reason out of /q cancel ${typed}`, async () => {
      const { post, say, teacher } = await signedUp(CLUB);
      await say(teacher, `/q cancel ${typed}`);
      expect(post.text).to.include(`Cancelled: ${reason}\n`);
    });
  }

  it('calls off a date before it is posted, once, and brings it back', async () => {
    const { post, say, teacher, ann } = await signedUp(CLUB);
    expect(only(await say(ann, '/q cancel Padel'))).to.include('Only organizers');
    expect(only(await say(teacher, '/q cancel padel wind'))).to.match(/8 January[^]*wind/);
    expect(only(await say(teacher, '/q cancel Padel'))).to.include('That is cancelled');
    expect(only(await say(ann, '/q list'))).to.match(/8 January, 18:00 · .*Cancelled: wind/);
    expect(only(await say(teacher, '/q resume Padel'))).to.include('8 January');
    expect(only(await say(teacher, '/q cancel 15 January'))).to.include('Padel');
    expect(only(await say(teacher, '/q resume'))).to.include('15 January');
    expect(only(await say(ann, '/q list')) + post.text).to.not.include('Cancelled');
  });

  it('chooses among open lists by name, by a part of it, or by date', async () => {
    const { group, say, teacher } = await signedUp(
      `${LAB}\nevent: Quiz night\nwhen: every Mon 15:00`,
    );
    await say(teacher, '/q add quiz night Sam, Kim');
    await say(teacher, '/q add Zed to Lab');
    await say(teacher, '/q remove Sam 15:00');
    await say(teacher, '/q close quiz');
    expect(rows(titled(group, 'Quiz'))).to.eql(['Kim ✍️ ⬅️']);
    expect(postsIn(group).map(({ text }) => [/Zed/.test(text), /closed/.test(text)])).to.eql([
      [true, false],
      [false, true],
    ]);
  });

  it('does not take the number in a name for a row', async () => {
    const numbered = await signedUp('#queue\ntimezone: UTC\nevent: Lab 2\nwhen: every Mon 12:00');
    await numbered.say(numbered.teacher, '/q remove Lab 2');
    await numbered.say(numbered.teacher, '/q remove Lab 2 3');
    expect(rows(numbered.post)).to.eql(['Ann ⬅️', 'Bob']);
    const { say, teacher } = await signedUp(`${LAB}\nevent: Lab 2\nwhen: every Mon 15:00`);
    expect(only(await say(teacher, '/q remove Lab 2 3'))).to.include('two ways');
  });

  it('tells an event from a person of the same name, or asks', async () => {
    const { post, say, teacher } = await signedUp(
      `${LAB}\nevent: Ann\nwhen: every Fri 15:00\nopens: 1 hour`,
    );
    expect(only(await say(teacher, '/q add Ann Smith'))).to.include('two ways');
    await say(teacher, '/q add "Ann Smith"');
    await say(teacher, '/q remove Ann Smith, Bob');
    expect(rows(post)).to.eql(['Ann ⬅️', 'Cat']);
  });
});
