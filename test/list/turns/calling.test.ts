import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../src/time.js';
import { noticesIn, notified, rows, said } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('desks', () => {
  const scene = useScenes();

  async function started(text = `${LAB}\ndesks: 2`) {
    const set = await scene(text);
    await set.react(set.post, '👍', set.ann, set.bob, set.cat, set.dan, set.eve);
    await set.bot.pass(3 * HOUR);
    return set;
  }

  it('calls one person to each, and the next to whichever is freed', async () => {
    const { bot, group, post, react, bob } = await started();
    await react(post, '👌', bob);
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    expect(rows(post)).to.eql(['Ann ⬅️', '🆗 Bob', 'Cat ⬅️', 'Dan', 'Eve']);
    expect(noticesIn(group).map(said)).to.eql([
      'Starting now. Ann, it is your turn. Bob, it is your turn. Next: Cat',
      'Cat, it is your turn. Next: Dan',
    ]);
  });

  it('ends the turn that /q next names, and /q back calls only that person again', async () => {
    const { post, say, teacher } = await started();
    expect((await say(teacher, '/q next'))[0].text).to.include('one of these: Ann, Bob');
    expect((await say(teacher, '/q next Eve'))[0].text).to.include('not the turn of Eve');
    await say(teacher, '/q next bob');
    expect((await say(teacher, '/q next bob'))[0].text).to.include('not the turn of Bob');
    expect(rows(post)).to.eql(['Ann ⬅️', '🆗 Bob', 'Cat ⬅️', 'Dan', 'Eve']);
    expect(notified(...(await say(teacher, '/q back')))).to.eql(['Bob', 'Cat']);
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob ⬅️', 'Cat', 'Dan', 'Eve']);
  });

  it('shares the times of a slot among the desks', async () => {
    const { post } = await started(`${LAB}\ndesks: 2\nslot: 10 min`);
    const times = rows(post).map((row) => /\d\d:\d\d/.exec(row)[0]);
    expect(times).to.eql(['12:00', '12:00', '12:10', '12:10', '12:20']);
  });

  for (const [keys, expected] of [
    ['\ndesks: 1', ['Dan · 12:19 ⬅️', 'Eve · 12:25']],
    ['', ['Dan ⬅️', 'Eve']],
  ]) {
    it(`shows ${expected[1]} after three turns, and holds still between turns`, async () => {
      const { bot, post, react, ann, bob, cat } = await started(LAB + keys);
      for (const person of [ann, bob, cat]) {
        expect(rows(post).join()).to.not.include(':');
        await bot.pass(6 * MINUTE + 10_000);
        await react(post, '👌', person);
      }
      expect(rows(post).slice(3)).to.eql(expected);
      await bot.start(HOUR);
      expect(rows(post).slice(3)).to.eql(expected);
    });
  }
});
