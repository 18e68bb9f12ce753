import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../../src/time.js';
import { useScenes } from '../../../support/scene.js';
import { joinedBy, sleepUntil } from '../../../support/set-ups.js';

const LAB = '#queue\ntimezone: Europe/Kyiv\nevent: Lab\nwhen: every Mon 12:00-13:00';

describe('/q history', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');
  const linesOf = ([answer]) => answer.text.split('\n');

  it('shows someone how they lost their place, to the second in the zone of the group', async () => {
    const { bot, post, react, say, teacher, ann, bob } = await signedUp(LAB);
    await react(post, undefined, bob);
    await bot.pass(72 * SECOND);
    await react(post, '👍', bob);
    await react(post, undefined, ann);
    await react(post, '👍', ann);
    await say(teacher, '/q move Bob 1');
    expect(linesOf(await say(bob, '/q history'))).to.eql([
      'ℹ️ Bob · Lab, Monday 4 January, 12:00',
      'Monday 4 January',
      '11:00:06 joined, 2nd',
      '11:00:15 left (noticed then)',
      '11:01:35 joined, 3rd',
      '11:01:59 moved, 1st, was 3rd · /q move, Teacher',
      'Now: 1st',
    ]);
    expect(linesOf(await say(ann, '/q history')).slice(-3)).to.eql([
      '11:01:51 came back in time, 1st',
      '11:01:59 Bob: moved, 1st, was 3rd · /q move, Teacher',
      'Now: 2nd',
    ]);
  });

  it("shows someone else's only to organizers, long after the end too", async () => {
    const { bot, post, say, teacher, ann, dan } = await signedUp(LAB);
    await say(teacher, '/q remove Bob');
    expect(linesOf(await say(ann, '/q history Bob'))[0]).to.include('Only organizers');
    expect(linesOf(await say(dan, '/q history'))[0]).to.include('Nothing is on record for you');
    await sleepUntil(bot, '2027-01-13T09:00');
    await bot.pass(MINUTE);
    for (const [command, more] of [
      ['/q history Bob', { replyTo: post }],
      ['/q history bob 4 January', {}],
      ['/q history Lab Bob', {}],
    ]) {
      expect(linesOf(await say(teacher, command, more)).at(-1), command).to.match(
        /left · \/q remove, Teacher$/,
      );
    }
    expect(linesOf(await say(teacher, '/q history Zoe'))[0]).to.include('on record for Zoe');
  });

  it('says that a date was cancelled, and that the open list has nothing of the person', async () => {
    const { say, teacher, ann } = await signedUp(LAB);
    await say(teacher, '/q cancel no power');
    await say(teacher, '/q open Lab');
    expect(linesOf(await say(ann, '/q history')).slice(-4)).to.eql([
      '❌ Cancelled: no power',
      '',
      'Lab, Monday 11 January, 12:00',
      'Nothing is on record for you.',
    ]);
  });

  it('follows a row that was added by name, in the language of the group', async () => {
    const { post, react, say, teacher, dan } = await scene(`${LAB}\nlanguage: de`);
    await say(teacher, '/q add Dan');
    await react(post, '👍', dan);
    expect(linesOf(await say(dan, '/q verlauf')).slice(1)).to.eql([
      'Montag, 4. Januar',
      '11:00:05 angemeldet, Nr. 1 · /q add, Teacher',
      'Jetzt: Nr. 1',
    ]);
  });
});
