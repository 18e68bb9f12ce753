import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { noticesIn, notified, rows, under } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { cellsIn, EDITABLE, jump, postOf, weekly } from '../weeks.js';

const names = (post) => rows(post).map((row) => row.replace(' ⬅️', ''));

describe('carry over', () => {
  const scene = useScenes();
  const lab = (...lines) => scene(weekly('carry over: yes', ...lines), EDITABLE);

  it('starts the next list with those who had no turn, and lists no leaver again', async () => {
    const { bot, group, post, react, say, ann, bob, cat, dan, eve } = await lab();
    await react(post, '👍', ann, bob, cat, dan, eve);
    await jump(bot, 0, 1);
    await react(post, '👌', ann);
    await jump(bot, 0, 60);
    group.leave(eve);
    const restore = await bot.backUp();
    await jump(bot, 1, -30);
    const next = postOf(group, 1);
    expect(next.history[0].text).to.not.include('Bob');
    expect(next.history.some(({ text }) => text.includes('Eve'))).to.equal(false);
    expect(names(next)).to.eql(['Bob ⏩', 'Cat ⏩', 'Dan ⏩']);
    expect(next.text).to.include(
      '⏩ Carried over from Monday 4 January, 09:10. To leave, react 👎',
    );
    expect(noticesIn(group).filter(({ id }) => id > next.id)).to.eql([]);

    await react(next, '👎', bob);
    await say(cat, '/q leave');
    await react(next, '👍', ann);
    await jump(bot, 1, -25);
    expect(names(next)).to.eql(['Dan ⏩', 'Ann']);
    await bot.loseEveryCopy();
    mkdirSync(dirname(bot.path));
    await restore();
    await bot.start(2 * MINUTE);
    expect(postOf(group, 1)).to.equal(next);
    expect(names(next)).to.eql(['Dan ⏩', 'Ann']);
  });

  it('goes before those who signed up meanwhile, and follows a correction', async () => {
    const set = await lab(
      'kind: attendance',
      'capacity: 2',
      'opens: 8 days before',
      'cost: 10 EUR',
      'late: 8 days',
    );
    const { bot, group, post, react, say, teacher, ann, bob, cat, dan, eve } = set;
    await bot.pass(10_000);
    const next = postOf(group, 1);
    expect(next.text).to.include('on Monday 4 January, 09:10 will go first here');
    await react(post, '👍', ann, bob, cat, dan, eve);
    await react(next, '👍', ann, bob, eve);
    await react(next, undefined, eve);
    const before = group.sent.length;
    await jump(bot, 0, 6);
    expect(names(next)).to.eql(['Cat ⏩', 'Dan ⏩', 'Ann', 'Bob']);
    expect(under(next, 'Waiting')).to.eql(['Ann', 'Bob']);
    const told = noticesIn(group).filter((one) => group.sent.indexOf(one) >= before);
    expect(notified(...told)).to.have.members(['Cat', 'Dan', 'Ann', 'Bob']);
    expect(told[0].text).to.include(
      'Whoever has a place pays for it. Leaving late goes on record.',
    );

    await say(teacher, '/q add Cat', { replyTo: post });
    expect(names(next)).to.eql(['Dan ⏩', 'Ann', 'Bob']);
    await bot.pass(2 * MINUTE);
    await react(next, '👎', dan);
    const [list] = await bot.store.occurrences({ limit: 1 });
    expect(list.list.rules.lateLeaving.leavers).to.eql([]);
  });

  it('passes over a cancelled date, and drops someone who is called twice in vain', async () => {
    const { bot, group, post, react, say, teacher, ann, bob } = await lab();
    await react(post, '👍', ann, bob);
    await jump(bot, 0, 1);
    await jump(bot, 1, -5);
    await say(teacher, '/q cancel');
    await jump(bot, 2, -5);
    expect(names(postOf(group, 2))).to.eql(['Ann ⏩', 'Bob ⏩']);
    await jump(bot, 2, 1);
    await jump(bot, 3, -5);
    expect(names(postOf(group, 3))).to.eql(['Bob ⏩']);
  });

  it('takes /q add after a date with no turns for a turn', async () => {
    const { bot, group, post, react, say, teacher, ann, bob } = await lab();
    await react(post, '👍', ann, bob);
    await jump(bot, 0, 6);
    await say(teacher, '/q add Bob', { replyTo: post });
    await jump(bot, 1, -5);
    expect(names(postOf(group, 1))).to.eql(['Ann ⏩']);
  });

  it('keeps someone who is next when two dates run out of time', async () => {
    const { bot, group, post, react, say, teacher, ann, bob, cat } = await lab();
    await react(post, '👍', ann, bob, cat);
    await jump(bot, 0, 1);
    await say(teacher, '/q absent Ann');
    await react(post, '👌', bob);
    await jump(bot, 1, 1);
    await react(postOf(group, 1), '👌', ann);
    await jump(bot, 2, -5);
    expect(names(postOf(group, 2))).to.eql(['Cat ⏩']);
  });

  for (const [what, lines] of [
    ['a draw', ['capacity: 2', 'order: random', 'closes: 5 min before']],
    ['regulars', ['capacity: 2', 'regulars: @reg_1, @reg_2', 'regulars until: 1 min before']],
    ['offers', ['capacity: 2', 'confirm: 30 min']],
    ['roles', ['kind: attendance', 'role: ⚡ Field, 2']],
    ['slots', ['kind: slots', 'slot: 2 min']],
  ]) {
    it(`gives a place with ${what}, at the cost of whoever came last`, async () => {
      const { bot, world, group, post, react, ann } = await lab('opens: 8 days before', ...lines);
      const early = [1, 2].map((at) => world.user(`Reg${at}`, { username: `reg_${at}` }));
      await bot.pass(10_000);
      const next = postOf(group, 1);
      await react(post, '👍', ...early, ann);
      await react(next, '👍', ...early);
      await jump(bot, 0, 6);
      const [left] = under(post, 'Waiting').map((row) => /\w+/.exec(row)[0]);
      await jump(bot, 1, -3);
      const waiting = under(next, 'Waiting').map((row) => /\w+/.exec(row)[0]);
      expect(
        rows(next)
          .filter((row) => row.includes('⏩'))
          .join(),
      ).to.include(left);
      expect(waiting).to.not.include(left);
      if (what !== 'a draw') expect(waiting).to.eql(['Reg2']);
    });
  }

  for (const [lines, marks] of [
    [[], 'waited,waited'],
    [['capacity: 5'], 'came,came'],
    [['capacity: 5', 'turn'], 'waited,came'],
  ]) {
    it(`credits nobody whom it carries from a date with no turns (${lines})`, async () => {
      const { bot, group, post, react, say, teacher, ann, bob, cat } = await lab(
        ...lines.slice(0, 1),
      );
      await react(post, '👍', ann, bob, cat);
      await jump(bot, 0, 1);
      if (lines.includes('turn')) await react(post, '👌', ann);
      await jump(bot, 1, -30);
      await react(postOf(group, 1), '👍', cat);
      await jump(bot, 2, -30);
      const row = cellsIn((await say(teacher, '/q export table'))[0]).at(-1);
      expect(row.slice(0, 4).join()).to.equal(`Cat,,${marks}`);
      expect(postOf(group, 2).text.includes('Cat ⏩')).to.equal(marks.endsWith('waited'));
    });
  }
});
