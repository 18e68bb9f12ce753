import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../src/time.js';
import { noticesIn, notified, postsIn, rows, said } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { game, inEachLanguage, placed, waiting } from './support.js';

const viva = (hours, ...lines) =>
  [
    '#queue',
    'timezone: UTC',
    'event: Viva',
    `when: every Mon ${hours}`,
    'kind: slots',
    'slot: 30 min',
    ...lines,
  ].join('\n');

describe('moving the hours of a list with slots', () => {
  const scene = useScenes();
  const BOOKED = ['14:00 · Ann', '14:30 · Bob', '15:30 · Cat ✍️'];
  async function booked(text = viva('14:00-16:00')) {
    const set = await scene(text);
    await set.react(set.post, '👍', set.ann, set.bob);
    await set.say(set.cat, '/q at 15:30');
    return set;
  }

  for (const [when, times] of [
    ['14:30', '14:30 15:00 16:00'],
    ['13:10', '13:10 13:40 14:40'],
    ['Tue 09:00', '09:00 09:30 10:30'],
  ]) {
    it(`moves the bookings along to ${when}, and back`, async () => {
      const { post, say, teacher } = await booked();
      const told = await say(teacher, `/q change when: ${when}`);
      expect(rows(post)).to.eql(BOOKED.map((row, at) => times.split(' ')[at] + row.slice(5)));
      expect(notified(...told)).to.eql(['Ann', 'Bob', 'Cat']);
      await say(teacher, '/q change none');
      expect(rows(post)).to.eql(BOOKED);
    });
  }

  it('does the same for an edit of the config, but not for hours that only grow', async () => {
    const { post, edit } = await booked();
    await edit(viva('13:00-16:00'));
    expect(rows(post)).to.eql(BOOKED);
    await edit(viva('14:00-17:00'));
    expect(rows(post)).to.eql(['15:00 · Ann', '15:30 · Bob', '16:30 · Cat ✍️']);
  });

  it('keeps the order around a break', async () => {
    const { post, say, teacher } = await booked(viva('14:00-16:00', 'break: 15:00-15:30'));
    await say(teacher, '/q change when: 14:30');
    expect(rows(post)).to.eql(['14:30 · Ann', '15:30 · Bob', '16:00 · Cat ✍️']);
  });

  inEachLanguage('says that places are kept only if they are', async (language, words) => {
    const { group, post, say, teacher } = await booked(viva('14:00-16:00', language));
    await say(teacher, '/q change when: 15:00 lasts: 1 hour');
    expect(said(noticesIn(group)[0]))
      .to.include(words.notice.displaced('Cat'))
      .and.not.include(words.notice.placesKept);
    await say(teacher, '/q change none');
    expect(said(noticesIn(group)[1])).to.include(words.notice.placesKept);
    expect(rows(post)).to.eql(BOOKED);
  });
});

describe('/q change role', () => {
  const scene = useScenes();
  const CARS = game('role: ⚡ Ann’s car, 3', 'role: 🏆 Bus');
  const roles = ({ text }) =>
    text.split('\n').filter((line) => /^\S+ (Ann’s car|Bus|Cat's car)( · \d.*)?$/.test(line));

  it('adds, changes and removes one role', async () => {
    const { post, react, say, teacher, ann } = await scene(CARS);
    await react(post, '⚡', ann);
    const [car, bus] = roles(post);
    await say(teacher, "/q change role: Cat's car, 2");
    expect(roles(post).slice(0, 2)).to.eql([car, bus]);
    expect(roles(post)[2]).to.match(/Cat's car · 0 of 2 places$/);
    await say(teacher, "/q change role: ann's car, 4");
    await say(teacher, '/q change role: 🍌 Ann’s car');
    await say(teacher, '/q change role: Bus, 0');
    expect(roles(post)).to.have.length(2).and.include('🍌 Ann’s car · 1 of 4 places');
    await say(teacher, '/q change none');
    expect(roles(post)).to.eql([car, bus]);
  });

  inEachLanguage(
    'names the roles if the one to remove is not among them',
    async (language, words) => {
      const { say, teacher } = await scene(`${CARS}\n${language}`);
      const [{ text }] = await say(teacher, '/q change role: Train, 0');
      expect(text).to.equal(`⚠️ ${words.parts.noSuchRole('Train', '⚡ Ann’s car, 🏆 Bus')}`);
    },
  );
});

describe('a poll that closes', () => {
  const scene = useScenes();
  const EMPTY = '#queue\ntimezone: UTC\nevent: Far\nwhen: 2030-01-01 10:00';
  const DEADLINES = {
    en: 'until: Mon 12:00',
    uk: 'до: пн 12:00',
    ru: 'до пн 12:00',
    de: 'Frist: Mo 12:00',
    es: 'hasta: lunes 12:00',
    it: 'scadenza: lunedì 12:00',
  };

  inEachLanguage('takes a deadline, and can be picked after it', async (language, words) => {
    const { bot, react, say, teacher, ann, bob } = await scene(`${EMPTY}\n${language}`);
    const [poll] = await say(
      teacher,
      `/q poll Dinner\n${DEADLINES[language.slice(-2)]}\nFri 19:00\nSat 19:00`,
    );
    expect(rows(poll)).to.have.length(2);
    expect(poll.text).to.include(`⏰ ${words.polls.closesAt('')}`);
    await react(poll, '🎉', ann);
    await bot.until('2027-01-04T12:01');
    await react(poll, '🔥', ann, bob);
    expect(poll.text).to.include(words.polls.closed).and.not.include('Bob');
    const [list] = await say(teacher, '/q pick');
    expect([rows(list), /\b9\b/.test(list.text)]).to.eql([['Ann'], true]);
  });

  it('counts what was tapped meanwhile once it is reopened', async () => {
    const { bot, react, say, teacher, ann, bob } = await scene(EMPTY);
    const [poll] = await say(teacher, '/q poll Dinner\nuntil: Mon 09:30\nFri 19:00\nSat 19:00');
    await react(poll, '🎉', ann);
    await bot.pass(HOUR);
    await react(poll, '🔥', ann, bob);
    await say(teacher, '/q reopen');
    expect(poll.text)
      .to.include('19:00 · 2 · ⭐ best so far\nAnn, Bob')
      .and.not.match(/🔒|⏰| · 1/u);
  });

  it('is picked days after /q close, and is not posted again meanwhile', async () => {
    const { bot, group, react, say, teacher, ann, bob } = await scene(EMPTY, {
      group: { kind: 'basic' },
    });
    const [poll] = await say(teacher, '/q poll Dinner\nFri 19:00\nSat 19:00');
    await react(poll, '🎉', ann);
    await say(teacher, '/q close');
    await react(poll, '🔥', bob);
    await bot.kill();
    await bot.pass(72 * HOUR);
    await bot.start(MINUTE);
    const [list] = await say(teacher, '/q pick');
    await bot.pass(MINUTE);
    expect([rows(list), postsIn(group)]).to.eql([['Ann'], [poll, list]]);
  });

  for (const line of ['until: Sun 12:00', 'until: soon', 'remind: Wed 12:00', 'from: Wed 12:00']) {
    it(`refuses "${line}"`, async () => {
      const { say, teacher } = await scene(EMPTY);
      const [{ text }] = await say(teacher, `/q poll Dinner\n${line}\nFri 19:00\nSat 19:00`);
      expect(text).to.match(/^⚠️/u);
    });
  }
});

describe('a whole day', () => {
  const scene = useScenes();

  it('is a whole day in the calendar, and people move up on it', async () => {
    const { bot, group, react, say, teacher, ann, bob } = await scene(
      '#queue\ntimezone: Asia/Tokyo\nevent: Far\nwhen: 2030-01-01 10:00',
    );
    const [poll] = await say(teacher, '/q poll Hike\ncapacity: 1\n5 Jan\n6 Jan');
    await react(poll, '🔥', ann, bob);
    const [post] = await say(teacher, '/q pick');
    const [{ file }] = await say(ann, '/q calendar');
    expect(String(file.content ?? file.bytes)).to.include(
      'DTSTART;VALUE=DATE:20270105\r\nDTEND;VALUE=DATE:20270106',
    );
    await bot.until('2027-01-04T23:00');
    await react(post, '👎', ann);
    await bot.pass(2 * MINUTE);
    expect([placed(post), waiting(post), notified(...noticesIn(group))]).to.eql([
      ['Bob'],
      [],
      ['Bob'],
    ]);
  });
});
