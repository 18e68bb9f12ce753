import { expect } from 'chai';
import { billsIn } from '../../support/bills.js';
import { rows } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { billed } from './support.js';

const GAME = `#queue
timezone: UTC
event: Futsal
when: every Mon 9:30-10:00
opens: 2 hours
kind: attendance
cost: 30 EUR`;

describe("an organizer's second thoughts", () => {
  const scene = useScenes();

  for (const [time, asks] of [
    ['10:05', false],
    ['11:30', true],
  ]) {
    it(`a bare /q cancel at ${time} ${asks ? 'asks which date is meant' : 'means the game just played'}`, async () => {
      const { bot, group, post, react, say, teacher, ann } = await scene(GAME);
      await react(post, '👍', ann);
      await bot.until(`2027-01-04T${time}`);
      const answers = await say(teacher, '/q cancel the hall is flooded');
      expect(answers.map(({ text }) => /4 January.*11 January/.test(text))).to.eql(
        asks ? [true] : [],
      );
      expect(billsIn(group)[0].text.includes('costs nothing')).to.equal(!asks);
    });
  }

  for (const range of ['09:30–11:00', '09:45–12:00', '09:40–10:10']) {
    it(`/q change when: ${range} sets both ends, and none gives them back`, async () => {
      const { post, say, teacher } = await scene(GAME);
      await say(teacher, `/q change when: ${range.replace('–', '-')}`);
      expect(post.text.split('\n')[1]).to.include(range);
      await say(teacher, '/q change none');
      expect(post.text.split('\n')[1]).to.include('09:30–10:00');
    });
  }

  for (const time of ['09:20', '10:05']) {
    it(`/q remove at ${time} excuses someone who left late`, async () => {
      const { bot, group, post, react, say, teacher, ann, bob, dan } = await scene(
        `${GAME}\nlate: 25 min`,
      );
      await react(post, '👍', ann, bob, dan);
      await bot.until('2027-01-04T09:10');
      await react(post, undefined, dan);
      await bot.until(`2027-01-04T${time}`);
      expect(post.text).to.include('among 3');
      expect(await say(teacher, '/q remove Dan', { replyTo: post })).to.eql([]);
      await bot.until('2027-01-04T10:10');
      expect(billed(group)).to.eql(['Ann · €15.00', 'Bob · €15.00']);
    });
  }

  it('closing and reopening a poll keeps a deadline that is still ahead', async () => {
    const { bot, react, say, teacher, ann, bob } = await scene(GAME);
    const [poll] = await say(teacher, '/q poll Dinner\nuntil: Mon 09:20\nFri 19:00\nSat 19:00');
    const { text } = poll;
    for (const command of ['/q close', '/q reopen']) await say(teacher, command, { replyTo: poll });
    expect(poll.text).to.equal(text);
    await react(poll, '🎉', ann);
    await bot.until('2027-01-04T09:21');
    await react(poll, '🎉', bob);
    expect([rows(poll).length, poll.text.includes('Ann'), poll.text.includes('Bob')]).to.eql([
      2,
      true,
      false,
    ]);
  });

  it('/q stats says that there is nothing yet when the only date was cancelled', async () => {
    const { post, react, say, teacher, ann } = await scene(GAME);
    await react(post, '👍', ann);
    await say(teacher, '/q cancel');
    expect((await say(ann, '/q stats'))[0].text).to.match(/^⚠️/u);
  });
});
