import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { rows } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { game, linesOf, postOf } from './support.js';

const CLASS = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 12:00-13:30';

describe('order: fair', () => {
  const scene = useScenes();

  it('puts first those who have waited longest, in the order in which they stood', async () => {
    const set = await scene(game('order: fair').replace('attendance', 'queue'));
    const { bot, react, say, teacher, crowd } = set;
    const people = crowd(5);
    const orders = [];
    for (const day of [4, 5, 6, 7]) {
      const post = await postOf(set, day);
      await react(post, '👍', ...people);
      await bot.until(`2027-01-0${day}T21:01`);
      orders.push(rows(post).map((row) => row.replace(' ⬅️', '')));
      await say(teacher, '/q next');
      await say(teacher, '/q next');
    }
    for (const [at, order] of orders.slice(1).entries())
      expect(order).to.eql([...orders[at].slice(2), ...orders[at].slice(0, 2)]);
  });
});

describe('a queue that runs late', () => {
  const scene = useScenes();
  const running = async () => {
    const set = await scene(CLASS);
    const { bot, post, react, ann, bob, cat, dan } = set;
    await react(post, '👍', ann, bob, cat, dan);
    await bot.until('2027-01-04T13:20');
    await react(post, '👌', ann);
    return set;
  };
  const attended = async ({ say, ann }) =>
    linesOf(await say(ann, '/q stats')).flatMap(
      (line) => /^(\w+): came 1 of 1/.exec(line)?.[1] ?? [],
    );

  it('goes on until 30 minutes pass without a turn', async () => {
    const set = await running();
    const { bot, post, react, say, teacher, bob } = set;
    await bot.until('2027-01-04T13:33');
    await react(post, '👌', bob);
    await bot.until('2027-01-04T14:00');
    await say(teacher, '/q next');
    await bot.until('2027-01-04T14:29');
    expect(rows(post)).to.eql(['🆗 Ann', '🆗 Bob', '🆗 Cat', 'Dan ⬅️']);
    await bot.until('2027-01-04T14:31');
    expect(post.text).to.include('🏁');
    expect(await attended(set)).to.eql(['Ann', 'Bob', 'Cat']);
  });

  it('counts the turns that ended while queuebot was down', async () => {
    const set = await running();
    const { bot, post, bob, cat, dan } = set;
    await bot.kill();
    for (const [who, time] of [
      [bob, '13:45'],
      [cat, '14:10'],
      [dan, '15:00'],
    ]) {
      await bot.until(`2027-01-04T${time}`);
      post.unreact(who);
      post.react(who, '👌');
    }
    await bot.start(MINUTE);
    expect(await attended(set)).to.eql(['Ann', 'Bob', 'Cat']);
  });

  for (const [command, inReply] of [
    ['/q next Cat', false],
    ['/q next Cat', true],
    ['/q add Cat', true],
  ]) {
    it(`takes "${command}" afterwards${inReply ? ', in reply' : ''}`, async () => {
      const set = await running();
      await set.bot.until('2027-01-04T14:30');
      expect(await set.say(set.teacher, command, inReply ? { replyTo: set.post } : {})).to.eql([]);
      expect(await attended(set)).to.eql(['Ann', 'Cat']);
    });
  }
});

describe('repeated turns', () => {
  const scene = useScenes();

  it('share one row', async () => {
    const { bot, post, react, ann } = await scene(CLASS);
    await react(post, '👍', ann);
    await bot.until('2027-01-04T12:01');
    for (let turn = 0; turn < 6; turn++) {
      await react(post, '👌', ann);
      await bot.pass(2 * MINUTE);
      await react(post, '👍', ann);
    }
    expect(rows(post)).to.eql(['🆗 Ann ×6', 'Ann ⬅️']);
  });
});
