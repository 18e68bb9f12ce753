import { expect } from 'chai';
import { toCsv } from '../../../src/history/export.js';
import { MINUTE, SECOND } from '../../../src/time.js';
import { noticesIn, notified, postsIn, rows, said, under } from '../../support/chat.js';
import { callsOf, useScenes } from '../../support/scene.js';

const viva = (hours = '14:00-16:00', ...more) =>
  [
    '#queue',
    'timezone: UTC',
    'event: Viva',
    `when: every Mon ${hours}`,
    'kind: slots',
    'slot: 15 min',
    ...more,
  ].join('\n');
const body = ({ text }) => text.split('\n\n')[1].split('\n');

describe('a list with slots', () => {
  const scene = useScenes();

  it('is posted with its free times, and needs no edit for that', async () => {
    const { post, world } = await scene(viva('14:00-16:00', 'break: 15:00-15:15'));
    expect(post.text.split('\n')).to.eql([
      'Viva',
      'Monday 4 January, 14:00–16:00 · 0 of 7 places',
      '',
      '14:00, 14:15 … 14:45 · free',
      '15:00–15:15 · break',
      '15:15 · free',
      '15:30 · free',
      '15:45 · free',
      '',
      '👍 earliest free time · reply with a time, such as 15:45, to choose · remove your reaction to leave',
    ]);
    expect(callsOf(world, 'ditMessage')).to.eql([]);
  });

  it('books the earliest time for 👍, and the one that is typed in any usual way', async () => {
    const { post, react, say, ann, bob } = await scene(viva());
    await react(post, '👍', ann);
    const typed = {
      '14:30': '14:30',
      '2.45': '14:45',
      '3pm': '15:00',
      'at 15:15.': '15:15',
      '15-30': '15:30',
      '/q at 1545': '15:45',
      '/q at 3': '15:00',
    };
    for (const [text, time] of Object.entries(typed)) {
      expect(await say(bob, text, { replyTo: post }), text).to.eql([]);
      expect(rows(post), text).to.eql(['14:00 · Ann', `${time} · Bob ✍️`]);
    }
    await say(ann, '/q at 15:45');
    expect(rows(post)).to.eql(['15:00 · Bob ✍️', '15:45 · Ann']);
  });

  it('takes a time for chatter unless it replies to a list with slots', async () => {
    const { group, say, ann } = await scene(`${viva()}\nevent: Lab\nwhen: every Mon 12:00`);
    const lab = postsIn(group).find(({ text }) => text.startsWith('Lab'));
    expect([await say(ann, '14:30'), await say(ann, '14:30', { replyTo: lab })]).to.eql([[], []]);
    expect(rows(...postsIn(group))).to.eql([]);
    const [answer] = await say(ann, '/q at 14:30', { replyTo: lab });
    expect(answer.text).to.include('no times to book');
  });

  it('names the nearest free times for one that cannot be had, and takes a reply to that', async () => {
    const { post, react, say, ann, bob, cat } = await scene(viva());
    await react(post, '👍', ann, bob);
    const [taken] = await say(bob, '14:00', { replyTo: post });
    expect(taken.text).to.equal('⚠️ 14:00 is taken. The nearest free: 14:30, 14:45, 15:00.');
    const [none] = await say(cat, '/q at 15:40');
    expect(none.text).to.include('15:40 is not one of').and.include('15:15, 15:30, 15:45');
    expect(rows(post)).to.eql(['14:00 · Ann', '14:15 · Bob']);
    await say(cat, '15:45', { replyTo: none });
    expect(rows(post).at(-1)).to.equal('15:45 · Cat ✍️');
  });

  it('shifts nobody when someone leaves, and gives the time to the first who waits', async () => {
    const { bot, group, post, react, ann, bob, cat, dan, eve } = await scene(viva('14:00-14:45'));
    await react(post, '👍', ann, bob, cat, dan, eve);
    await react(post, undefined, bob);
    await bot.pass(2 * MINUTE);
    expect(rows(post)).to.eql(['14:00 · Ann', '14:15 · Dan', '14:30 · Cat', 'Eve']);
    expect(noticesIn(group).map(said)).to.eql(['You got a place (14:15): Dan']);
  });

  it('keeps a time through a slip of the finger, unless someone asks for that very time', async () => {
    const { post, react, say, ann, bob, cat } = await scene(viva());
    await react(post, '👍', ann, bob);
    await react(post, undefined, ann, bob);
    await say(cat, '15:00', { replyTo: post });
    await react(post, '👍', bob);
    await say(cat, '14:00', { replyTo: post });
    expect(rows(post)).to.eql(['14:00 · Cat ✍️', '14:15 · Bob']);
  });

  it('fills a time up to `per slot`, guests included', async () => {
    const { post, react, ann, bob } = await scene(
      viva('14:00-14:45', 'people per slot: 2', 'guests: 1'),
    );
    await react(post, '👍', ann);
    await react(post, '🤝', bob);
    expect(body(post)).to.eql([
      '1. 14:00 · Ann',
      '14:00 · 1 free',
      '2. 14:15 · Bob +1',
      '14:30 · free',
    ]);
  });

  it('books no time that has passed, and keeps those who had one', async () => {
    const { bot, group, post, react, say, ann, bob, cat } = await scene(viva('14:00-15:00'));
    await react(post, '👍', ann);
    await bot.until('2027-01-04T14:17:00');
    expect(body(post)).to.eql(['1. 14:00 · Ann', '14:30 · free', '14:45 · free']);
    await react(post, undefined, ann);
    await react(post, '👍', bob);
    expect((await say(cat, '/q at 14:15'))[0].text).to.include('14:15 has passed');
    expect((await say(bob, '/q swap Ann'))[0].text).to.include('cannot be swapped');
    await bot.until('2027-01-04T15:05:00');
    expect(rows(post)).to.eql(['14:00 · Ann', '14:30 · Bob']);
    expect(noticesIn(group)).to.eql([]);
  });

  it('reminds each person before their own time, and nobody who has just booked', async () => {
    const { bot, group, post, react, say, ann, bob, cat } = await scene(
      viva('14:00-16:00', 'remind: 30 min'),
    );
    await react(post, '👍', ann);
    await say(bob, '/q at 15:00');
    await bot.until('2027-01-04T14:20:00');
    await say(cat, '/q at 14:30');
    await bot.until('2027-01-04T16:00:00');
    const told = noticesIn(group).map((one) => [
      new Date(one.date).toISOString().slice(11, 16),
      said(one),
    ]);
    expect(told).to.eql([
      ['13:30', 'Reminder, your time is 14:00: Ann'],
      ['14:30', 'Reminder, your time is 15:00: Bob'],
    ]);
  });

  it('gives the nearest time to someone whose own an edit takes, or has them wait first', async () => {
    const { post, react, edit, group, ann, bob, cat, dan } = await scene(viva('14:00-15:00'));
    await react(post, '👍', ann, bob, cat);
    await edit(viva('14:00-15:00', 'break: 14:15-14:30'));
    expect(rows(post)).to.eql(['14:00 · Ann', '14:30 · Cat', '14:45 · Bob']);
    await react(post, '👍', dan);
    await edit(viva('14:00-15:00', 'break: 14:15-14:45'));
    expect(under(post, 'Waiting')).to.eql(['Cat', 'Dan']);
    expect(said(noticesIn(group)[0])).to.equal('Your time is now 14:45: Bob');
    expect(notified(...noticesIn(group))).to.eql(['Bob', 'Cat']);
  });

  it('keeps times on another day, and moves them along to other hours', async () => {
    const { post, react, say, teacher, ann, bob } = await scene(viva('14:00-15:00'));
    await react(post, '👍', ann);
    await say(bob, '/q at 14:30');
    await say(teacher, '/q change when: Tue 14:00');
    expect(rows(post)).to.eql(['14:00 · Ann', '14:30 · Bob ✍️']);
    await say(teacher, '/q change when: Tue 10:00');
    expect(rows(post)).to.eql(['10:00 · Ann', '10:30 · Bob ✍️']);
  });

  it('lets an organizer move someone, and two people swap', async () => {
    const { post, react, say, teacher, ann, bob } = await scene(viva());
    await react(post, '👍', ann, bob);
    expect((await say(teacher, '/q move Ann to 15:30')).map(said)).to.eql([
      'Your time is now 15:30: Ann',
    ]);
    expect((await say(teacher, '/q move Ann 1'))[0].text).to.include('14:15 is taken');
    const [asked] = await say(ann, '/q swap Bob');
    expect(asked.text).to.include('from 14:15 to 15:30');
    await react(asked, '👍', bob);
    expect(rows(post)).to.eql(['14:15 · Ann', '15:30 · Bob']);
    expect((await say(bob, '/q me'))[0].text).to.match(/ · 15:30$/);
  });

  it('lets nobody past the close or the regulars by typing a time', async () => {
    const { post, say, teacher, ann } = await scene(viva('14:00-16:00', 'regulars: @teacher'));
    expect((await say(ann, '/q at 14:30'))[0].text).to.include('cannot be booked for you yet');
    await say(teacher, '/q at 14:30');
    await say(teacher, '/q close');
    expect((await say(teacher, '/q at 15:00'))[0].text).to.include('closed');
    expect(rows(post)).to.eql(['14:30 · Teacher (@teacher) ✍️']);
  });

  it('keeps a time that is on offer from everyone else', async () => {
    const { bot, post, react, say, ann, bob, cat } = await scene(
      viva('14:00-14:15', 'confirm: 1 hour'),
    );
    await react(post, '👍', ann, bob);
    await react(post, undefined, ann);
    await bot.pass(2 * MINUTE);
    expect(rows(post)).to.eql(['Bob 📩 · ⏳ 14:00']);
    expect((await say(cat, '/q at 14:00'))[0].text).to.include('taken');
    await say(bob, '14:00', { replyTo: post });
    expect(rows(post)).to.eql(['14:00 · Bob']);
  });

  it('gives out the times at the draw', async () => {
    const { bot, post, react, ann, bob, cat } = await scene(
      viva('14:00-14:30', 'order: random', 'closes: 1 hour'),
    );
    await react(post, '👍', ann, bob, cat);
    expect(rows(post)).to.eql(['Ann', 'Bob', 'Cat']);
    await bot.until('2027-01-04T13:01:00');
    expect(rows(post).join()).to.match(/^14:00 · \w+,14:15 · \w+,\w+$/);
  });

  it('rebuilds the bookings of a long list after a lost database', async () => {
    const { bot, group, post, react, say, crowd } = await scene(
      viva('10:00-22:00').replace('15 min', '5 min'),
    );
    const people = crowd(150, (index) => `Person ${index} ${'Longname'.repeat(3)}`);
    for (const one of people.slice(0, 140)) post.react(one, '👍');
    await bot.pass(30 * SECOND);
    await say(people[3], '/q at 21:55');
    await say(people[3], '/q note work 3');
    await say(people[149], '/q at 21:45');
    const before = postsIn(group).map(({ text }) => text);
    expect(before).to.have.length(2);
    await bot.loseDiskLater();
    await bot.start(2 * MINUTE);
    expect(postsIn(group).map(({ text }) => text)).to.eql(before);
    await react(post, '👍', people[148]);
    expect(rows(post)[3]).to.match(/^10:15 · Person 148/);
  });

  it('shows and reads times on each group’s own clock', async () => {
    const { bot, world, group, say, teacher, ann } = await scene(
      viva('14:00-15:00', 'also in: Madrid'),
      { started: false },
    );
    const madrid = world.group('Madrid', { admins: [teacher] });
    madrid.say(teacher, '#queue\ntimezone: Europe/Madrid\nlanguage: es\naccepts: Physics').pin();
    bot.groups.push(madrid.id);
    await bot.start(MINUTE);
    const [theirs] = postsIn(madrid);
    await say(ann, '15:30', { chat: madrid, replyTo: theirs });
    expect(rows(theirs)).to.eql(['15:30 · Ann ✍️']);
    expect(rows(postsIn(group)[0])).to.eql(['14:30 · Ann ✍️']);
  });

  it('sets times and roles aside in a poll, and takes a fix after the end', async () => {
    const config = viva('10:00-11:00').replace('event:', 'role: ⚡ Field, 1\nevent:');
    const { bot, group, post, react, say, teacher, ann, bob } = await scene(config);
    await say(teacher, '/q poll Pizza\nFri 19:00\nSat 19:00');
    const poll = group.sent.findLast(({ text }) => text.startsWith('🗳'));
    await react(poll, /^1\. (\S+)/m.exec(poll.text)[1], ann, bob);
    expect(poll.text).to.include('Ann').and.include('Bob');
    await react(post, '👍', ann);
    await bot.until('2027-01-04T11:05:00');
    await say(teacher, '/q add Sam', { replyTo: post });
    expect(rows(post)).to.eql(['10:00 · Ann', 'Sam ✍️']);
  });

  it('exports each person’s time', async () => {
    const { bot, say, ann } = await scene(viva());
    await say(ann, '/q at 14:30');
    const { occurrences, groups } = await bot.store.load();
    expect(toCsv(Object.values(occurrences), groups, bot.clock.now())).to.match(
      /,person_id,slot,role.*\r\n.*,2027-01-04 14:30:00,/,
    );
  });
});
