import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows, under } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';

const CONFIG = '#queue\ntimezone: Europe/Kyiv\nevent: Far\nwhen: 2030-01-01 10:00';
const DATES = '\n2027-01-09 18:00\n10.01.2027 18:00\n11 January 2027 18:00';

describe('a date poll', () => {
  const scene = useScenes();

  it('tallies one emoji a date, marks the best, and picks it with its supporters in order', async () => {
    const { bot, world, say, react, teacher, ann, bob, cat } = await scene(CONFIG);
    const [poll] = await say(teacher, `/q poll Dinner${DATES}`);
    await react(poll, '🎉', cat);
    await react(poll, '🔥', ann, bob);
    poll.react(world.user('Rich', { premium: true }), '🎉', '⚡');
    await react(poll, '🎉', ann);
    expect(poll.text.split('\n\n').slice(1, 4)).to.eql([
      '1. 🔥 Saturday 9 January, 18:00 · 1\nBob',
      '2. 🎉 Sunday 10 January, 18:00 · 3 · ⭐ best so far\nCat, Rich, Ann',
      '3. ⚡ Monday 11 January, 18:00 · 1\nRich',
    ]);
    const [post, ...more] = await say(teacher, '/q pick');
    expect([rows(post), more]).to.eql([['Cat', 'Rich', 'Ann'], []]);
    expect(post.text).to.include('Sunday 10 January').and.include('To leave, react 👎');
    expect(poll.text).to.include('Chosen: Sunday 10 January');
    await bot.start();
    await react(post, '👎', cat);
    expect(rows(post)).to.eql(['Rich', 'Ann']);
  });

  it('with "all" posts each date, and breaks a tie by maybes', async () => {
    const { say, react, teacher, ann, bob } = await scene(CONFIG);
    const posts = await say(teacher, `/q poll Dinner all${DATES}`);
    for (const post of posts.slice(0, 2)) await react(post, '👍', ann);
    await react(posts[1], '🤔', bob);
    expect(posts.map(({ text }) => text.includes('⭐'))).to.eql([false, true, false]);
    const [post] = await say(teacher, '/q pick 2', { replyTo: posts[0] });
    expect([rows(post), under(post, 'Maybe')]).to.eql([['Ann'], ['Bob']]);
  });

  const TRIP =
    '/q poll Trip\nBring boots and lunch\nwhere: Hills\nSat\nFri 18:00-20:30\n10.01.2027';

  it('takes whole days, ranges and a description, and counts those whom none suits', async () => {
    const { bot, say, react, teacher, ann, bob, cat } = await scene(CONFIG);
    const [poll] = await say(teacher, TRIP);
    await react(poll, '🎉', ann, bob);
    await react(poll, '👎', bob, cat);
    await react(poll, '🔥', cat);
    expect(poll.text.split('\n\n').slice(0, 5)).to.eql([
      '🗳 Trip\nFriday 8 January, 18:00–20:30 – Sunday 10 January, all day\n📍 Hills\nBring boots and lunch',
      '1. 🔥 Friday 8 January, 18:00–20:30 · 1 · ⭐ best so far\nCat',
      '2. 🎉 Saturday 9 January, all day · 1 · ⭐ best so far\nAnn',
      '3. ⚡ Sunday 10 January, all day',
      '👎 None of these suits · 1\nBob',
    ]);
    const [post] = await say(teacher, '/q pick Saturday');
    expect(post.text).to.include('Saturday 9 January, all day').and.include('Bring boots');
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    await react(post, '👍', bob);
    expect(rows(post)).to.eql(['Ann', 'Bob']);
  });

  for (const language of ['en', 'uk', 'ru', 'de', 'es', 'it']) {
    it(`finds such a poll again after a lost database, in ${language}`, async () => {
      const { bot, say, react, teacher, ann } = await scene(
        `${CONFIG.replace('\n', `\nlanguage: ${language}\n`)}`,
      );
      const posts = await say(teacher, TRIP.replace('Trip', 'Trip all'));
      await bot.loseDiskLater();
      await bot.start(MINUTE);
      for (const post of posts) await react(post, '👎', ann);
      expect(posts.map(({ text }) => text.includes('👎 1: Ann'))).to.eql([true, true, true]);
    });
  }

  it('takes 20 dates with "all", and no line that it cannot read', async () => {
    const { bot, group, say, teacher } = await scene(CONFIG);
    const days = (count) =>
      Array.from({ length: count }, (_, day) => `\n${day + 1} March`).join('');
    const REFUSED = {
      [days(9)]: 'there can be 20',
      [` all${days(21)}`]: 'there can be 20',
      '\nFirday\nSat\nSun': 'Firday',
      '\nSat\nSun\nBring 10 euro': 'description:',
      '\nSat 18:00-18:00\nSun': '18:00',
    };
    for (const [rest, hint] of Object.entries(REFUSED)) {
      expect((await say(teacher, `/q poll Trip${rest}`))[0].text, rest)
        .to.include('⚠️')
        .and.include(hint);
    }
    await say(teacher, `/q poll Trip all${days(20)}`);
    await bot.pass(3 * MINUTE);
    expect(group.sent.filter(({ text }) => text.startsWith('🗳'))).to.have.length(20);
  });

  it('asks about a doubtful time, and posts no poll', async () => {
    const { say, teacher } = await scene(CONFIG);
    const sent = await say(teacher, '/q poll Dinner\nFri 5:30\nSat 18:00');
    expect(sent.map(({ text }) => text).join()).to.match(/^⚠️ .*05:30 or 17:30[^\n]*$/);
  });

  it('carries on with a poll as the first release posted it', async () => {
    const { bot, world, group, teacher, ann, bob } = await scene(CONFIG, { started: false });
    const command = group.say(teacher, '/q poll Dinner\nFri 19:00\nSat 18:00');
    const text = [
      '🗳 Dinner\nFriday 8 January, 19:00 – Saturday 9 January, 18:00',
      '1. 🔥 Friday 8 January, 19:00',
      '2. 🎉 Saturday 9 January, 18:00',
      'React with the emoji of the date that suits you',
    ].join('\n\n');
    const poll = group.say(world.owner, text, { replyTo: command });
    poll.react(ann, '🎉');
    poll.react(bob, '👎');
    await bot.pass(20 * MINUTE);
    await bot.start(MINUTE);
    expect(poll.text).to.include('best so far\nAnn').and.include('suits · 1\nBob');
  });

  it('uses only emoji that the group allows, or says why it cannot', async () => {
    const { group, bot, say, teacher } = await scene(CONFIG, {
      group: { reactions: ['👍', '👎', '😴', '👌'] },
    });
    const [poll] = await say(teacher, `/q poll Dinner${DATES}`);
    expect(rows(poll).map((row) => row.split(' ')[0])).to.eql(['👍', '😴', '👌']);
    group.setReactions(['👍']);
    await bot.pass(10 * SECOND);
    expect((await say(teacher, `/q poll Lunch${DATES}`))[0].text).to.include('too few reactions');
  });

  it('keeps its answers past 48 hours, and closes after its last date', async () => {
    const { bot, group, say, react, teacher, ann, bob } = await scene(CONFIG, {
      group: { ownerIsAdmin: true, kind: 'basic' },
    });
    const [poll] = await say(teacher, '/q poll Dinner\n2027-01-06 18:00\n2027-01-07 18:00');
    await react(poll, '🔥', ann);
    await bot.kill();
    await bot.until('2027-01-06T08:50');
    await bot.start();
    const next = postsIn(group).at(-1);
    await react(next, '🔥', bob);
    expect(next.text).to.include('Ann, Bob');
    await bot.kill();
    await bot.until('2027-01-07T15:59');
    await bot.start(2 * MINUTE);
    expect(next.text).to.include('This poll is over');
  });
});
