import { expect } from 'chai';
import { toCsv } from '../../../src/history/export.js';
import { MINUTE } from '../../../src/time.js';
import { rows } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { game, leave, postOf } from '../support.js';

describe('late', () => {
  const scene = useScenes();

  const leavers = async ({ bot }) =>
    (await bot.store.occurrences({})).flatMap(({ list }) =>
      (list.rules?.lateLeaving?.leavers ?? []).map(({ person }) => person.name),
    );

  it('records only who gives up a place after the time, and shows it in statistics', async () => {
    const set = await scene(game('capacity: 3', 'late: 6 hours'));
    const { bot, post, react, say, ann, bob, cat, dan, eve } = set;
    expect(post.text).to.include('Giving up a place after Monday 4 January, 15:00 counts as late');
    await react(post, '👍', ann, bob, cat, dan, eve);
    await leave(set, post, ann);
    await bot.until('2027-01-04T15:30');
    await leave(set, post, eve, cat);
    await react(post, '👎', bob);
    await react(post, '👍', cat);
    await bot.pass(2 * MINUTE);
    expect(await leavers(set)).to.eql(['Bob']);
    const [{ text }] = await say(ann, '/q stats');
    expect(text).to.include('Bob: left late 1');
    const csv = toCsv(await bot.store.occurrences({}), {}, bot.clock.now());
    expect(csv.match(/,Bob,,[\w-]+/g)).to.eql([',Bob,,left-late']);
    await bot.engine.forget(bob.id);
    expect(JSON.stringify(await bot.store.occurrences({}))).not.to.include('Bob');
  });

  it('blames nobody for a slip, a removal, or a leaving whose time is unknown', async () => {
    const set = await scene(game('late: 6 hours'));
    const { bot, post, react, say, teacher, ann, bob, cat } = set;
    await react(post, '👍', ann, bob);
    await bot.kill();
    await leave(set, post, ann);
    await bot.until('2027-01-04T16:00');
    await bot.start(2 * MINUTE);
    await say(teacher, '/q remove Bob');
    await react(post, '👍', cat);
    await leave(set, post, cat);
    expect([rows(post), await leavers(set)]).to.eql([[], []]);
  });

  it('puts late leavers and the absent last in the next fair draw', async () => {
    const set = await scene(game('order: fair', 'closes: 8 hours', 'late: 6 hours'));
    const { bot, post, react, say, teacher, crowd } = set;
    const people = crowd(8);
    await react(post, '👍', ...people);
    await bot.until('2027-01-04T16:00');
    const last = rows(post).slice(-2);
    await leave(
      set,
      post,
      people.find(({ name }) => name === last[0]),
    );
    await bot.until('2027-01-04T21:05');
    await say(teacher, '/q absent 7');
    const next = await postOf(set, 5);
    await react(next, '👍', ...people);
    await bot.until('2027-01-05T13:01');
    expect(rows(next).slice(-2)).to.have.members(last);
  });
});

describe('the odds in /q me', () => {
  const scene = useScenes();

  it('come with the fifth earlier list, for each position', async () => {
    const set = await scene(game('capacity: 1'));
    const { react, say, ann, bob, cat } = set;
    const me = async (who) => (await say(who, '/q me'))[0].text;
    for (const day of [4, 5, 6, 7, 8]) {
      const post = await postOf(set, day);
      await react(post, '👍', ann, bob, cat);
      expect(await me(bob)).not.to.include('earlier lists');
      if (day % 2 === 0) await leave(set, post, ann);
    }
    await react(await postOf(set, 9), '👍', cat, ann, bob);
    expect(await me(ann)).to.include('Position 1 in the waiting line got a place on 3 of 5');
    expect(await me(bob)).to.include('Position 2 in the waiting line got a place on 0 of 5');
    expect(await me(cat)).not.to.include('earlier lists');
  });
});
