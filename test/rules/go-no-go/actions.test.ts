import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../src/time.js';
import { noticesIn, notified, rows, said } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

const GAME = `${LAB}\nkind: attendance\nminimum: 3\nguests: 1\ndecide: 2 hours before`;

describe('decide', () => {
  const scene = useScenes();
  const toOrganizers = (group) => group.sent.filter(({ text }) => text.includes('Organizers:'));

  it('shows the deadline, counts guests, and declares the date on once', async () => {
    const { bot, group, post, react, ann, bob } = await scene(GAME);
    expect(post.text).to.match(/Called off unless 3 have signed up by .*10:00/);
    await react(post, '👍', ann);
    await react(post, '🤝', bob);
    const status = async () => (await bot.engine.status()).groups[0].lists[0];
    expect(await status()).to.include({ decidesAt: '2027-01-04T10:00:00Z' });
    await bot.pass(HOUR);
    await bot.loseDiskLater();
    await bot.start(5 * MINUTE);
    expect(post.text).to.include('✅ It is on').and.not.include('Called off');
    expect(await status()).to.include({ on: true });
    expect(noticesIn(group).map(said))
      .to.have.length(1)
      .and.match(/It is on/);
    expect(notified(...noticesIn(group))).to.eql(['Ann', 'Bob']);
  });

  for (const taps of [
    ['👍', '👌'],
    ['👍', '👌', '👍'],
    ['👍', '👌', '👍', '👎'],
  ]) {
    for (const [minimum, outcome] of [
      [2, 'It is on'],
      [3, 'too few people'],
    ]) {
      it(`counts once someone who tapped ${taps.join(' ')} in a queue that needs ${minimum}`, async () => {
        const config = `${LAB}\nminimum: ${minimum}\ndecide: 2 hours before`;
        const { bot, post, react, ann, bob } = await scene(config);
        await react(post, '👍', bob);
        for (const emoji of taps) {
          await react(post, emoji, ann);
          await bot.pass(2 * MINUTE);
        }
        await bot.pass(HOUR);
        expect(post.text).to.include(outcome);
      });
    }
  }

  it('calls it off, and lets an organizer overrule that for good', async () => {
    const { bot, group, post, react, say, teacher, ann, bob } = await scene(GAME);
    await react(post, '👍', ann);
    await say(bob, '/q if 3');
    await bot.pass(HOUR);
    expect(post.text).to.include('❌ Cancelled: too few people');
    expect(notified(...noticesIn(group))).to.eql(['Ann', 'Bob']);
    await say(teacher, '/q resume');
    await bot.loseDiskLater();
    await bot.start(30 * MINUTE);
    expect(post.text).to.include('It is on').and.not.include('❌');
    expect(toOrganizers(group)).to.eql([]);
  });

  it('tells organizers once that it fell short, in a message that signs nobody up', async () => {
    const { bot, group, config, post, react, teacher, ann, bob, cat } = await scene(GAME);
    await react(post, '👍', ann, bob, cat);
    await bot.pass(HOUR);
    await react(post, undefined, cat);
    await react(post, '👍', cat);
    await bot.pass(2 * MINUTE);
    expect(toOrganizers(group)).to.eql([]);
    for (const person of [cat, bob]) {
      await react(post, undefined, person);
      await bot.pass(3 * MINUTE);
    }
    const [short, ...more] = toOrganizers(group);
    expect([short.replyTo === config, more]).to.eql([true, []]);
    await react(short, '👍', teacher);
    await bot.loseDiskLater();
    await bot.start(5 * MINUTE);
    expect([rows(post), toOrganizers(group).length]).to.eql([['Ann'], 1]);
  });

  it('counts sign-ups that came while it was down, even with no database', async () => {
    const { bot, post, react, ann, bob, cat } = await scene(GAME);
    await react(post, '👍', ann);
    await bot.loseDiskLater();
    for (const person of [bob, cat]) post.react(person, '👍');
    await bot.pass(70 * MINUTE);
    await bot.start(MINUTE);
    expect(post.text).to.include('It is on');
  });

  it('calls nothing off by a deadline that an edit puts in the past', async () => {
    const { bot, post, edit } = await scene(GAME);
    await edit(GAME.replace('2 hours', '5 hours'));
    await bot.pass(2 * HOUR);
    expect(post.text).to.not.match(/❌|Called off|It is on/);
  });

  it('follows a date that is moved', async () => {
    const { bot, post, say, teacher } = await scene(GAME);
    expect((await say(teacher, '/q change decide: 9 hours'))[0].text).to.include('has passed');
    await say(teacher, '/q change when: 14:00');
    await bot.pass(2 * HOUR);
    expect(post.text).to.match(/Called off unless .*12:00/);
    await bot.pass(HOUR);
    expect(post.text).to.include('❌');
  });
});
