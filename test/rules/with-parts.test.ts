import { expect } from 'chai';
import { HOUR, MINUTE } from '../../src/time.js';
import { notified, rows, said } from '../support/chat.js';
import { useScenes } from '../support/scene.js';
import { game, leave, offersIn, waiting } from './support.js';

const roles = (...lines) => game('role: ⚡ Field, 1', 'role: 🏆 Goal, 1', ...lines);
const times = (...lines) =>
  [
    '#queue',
    'timezone: UTC',
    'event: Viva',
    'when: every day 21:00-21:30',
    'opens: 12 hours before',
    'kind: slots',
    'slot: 15 min',
    ...lines,
  ].join('\n');

describe('who gets a place, among roles and times', () => {
  const scene = useScenes();

  it('offers a role only to those who wait for it, also after a lost database', async () => {
    const set = await scene(roles('confirm: 1 hour'));
    const { bot, group, post, react, ann, bob, cat, dan, eve } = set;
    expect(group.sent.map(({ text }) => text).join()).not.to.include('does nothing');
    await react(post, '⚡', ann, cat);
    await react(post, '🏆', bob, dan, eve);
    await leave(set, post, bob);
    expect(said(offersIn(group)[0])).to.include('Dan · 🏆 Goal');
    const { text } = post;
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    expect(post.text).to.equal(text);
    await bot.pass(HOUR + 5 * MINUTE);
    expect(notified(...offersIn(group))).to.eql(['Dan', 'Eve']);
    await react(offersIn(group)[1], '👍', eve);
    expect(rows(post)).to.eql(['Ann', 'Eve', 'Cat · ⏳ ⚡ Field', 'Dan · ⏳ 🏆 Goal']);
  });

  it('passes an unanswered offer to someone who waits to switch', async () => {
    const set = await scene(roles('confirm: 1 hour'));
    const { bot, post, react, ann, bob, cat } = set;
    await react(post, '⚡', ann);
    await react(post, '🏆', bob, cat, ann);
    await leave(set, post, bob);
    await bot.pass(HOUR + 5 * MINUTE);
    expect(post.text).to.include('🏆 Goal · 1 of 1 place\n1. Ann');
  });

  it('keeps every role for regulars, and remembers what the others asked for', async () => {
    const { bot, post, react, teacher, ann, bob } = await scene(roles('regulars: @teacher'));
    await react(post, '⚡', ann, teacher);
    await react(post, '🏆', bob);
    expect(waiting(post)).to.have.length(2);
    await bot.until('2027-01-04T15:01');
    expect(rows(post)).to.eql(['Teacher (@teacher)', 'Bob', 'Ann · ⏳ ⚡ Field']);
  });

  it('offers a freed time, which nobody else can book meanwhile', async () => {
    const set = await scene(times('confirm: 1 hour'));
    const { bot, group, post, react, say, ann, bob, cat } = set;
    expect(group.sent.map(({ text }) => text).join()).not.to.include('does nothing');
    await react(post, '👍', ann, bob, cat);
    await leave(set, post, ann);
    expect(said(offersIn(group)[0])).to.include('Cat · 21:00');
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    await say(bob, '/q at 21:00');
    await react(offersIn(group)[0], '👍', cat);
    expect(rows(post)).to.eql(['21:00 · Cat', '21:15 · Bob']);
  });

  it('lets only regulars book a time at first', async () => {
    const { post, say, teacher, ann } = await scene(times('regulars: @teacher'));
    const [answer] = await say(ann, '/q at 21:15');
    expect(answer.text).to.include('cannot be booked for you yet');
    await say(teacher, '/q at 21:15');
    expect(rows(post)[0]).to.include('21:15 · Teacher');
  });
});
