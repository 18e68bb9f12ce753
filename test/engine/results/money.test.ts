import { expect } from 'chai';
import { DAY, HOUR, MINUTE } from '../../../src/time.js';
import { billsIn } from '../../support/bills.js';
import { noticesIn, notified, postsIn, rows, said } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { billed, game, inEachLanguage, leave, linesOf, postOf } from './support.js';

describe('after the start of a list that is no queue', () => {
  const scene = useScenes();
  const SLOTS = game('slot: 20 min', 'per slot: 2').replace('attendance', 'slots');
  const WAYS = {
    '👎': ({ react, post, cat }) => react(post, '👎', cat),
    '-': ({ say, post, cat }) => say(cat, '-', { replyTo: post }),
    '-1': ({ say, post, ann }) => say(ann, '-1', { replyTo: post }),
    '👍 for 🤝': ({ react, post, ann }) => react(post, '👍', ann),
    '/q guests 0': ({ say, ann }) => say(ann, '/q guests 0'),
    'a swap with someone who waits': ({ say, cat }) => say(cat, '/q swap Dan'),
  };
  const onAttendance = { ...WAYS, '🤔': ({ react, post, cat }) => react(post, '🤔', cat) };
  const onSlots = { ...WAYS, '/q if': ({ say, cat }) => say(cat, '/q if 4') };

  for (const [kind, text, ways] of [
    ['a game', game(), onAttendance],
    ['booked times', SLOTS, onSlots],
  ]) {
    for (const [way, act] of Object.entries(ways)) {
      it(`${way} takes nobody off the bill of ${kind}`, async () => {
        const set = await scene(`${text}\nguests: 1\ncapacity: 4\ncost: 80 EUR`);
        const { bot, group, post, react, ann, bob, cat, dan } = set;
        await react(post, '🤝', ann);
        await react(post, '👍', bob, cat, dan);
        await bot.until('2027-01-04T21:00:20');
        await act(set);
        const shown = group.sent.map((one) => one.text).join('\n');
        expect(shown).to.match(/⚠️ (It has started, so only an organizer|A time that has passed)/);
        await bot.until('2027-01-04T22:01');
        expect(billed(group)).to.eql(['Ann +1 · €40.00', 'Bob · €20.00', 'Cat · €20.00']);
      });
    }
  }

  inEachLanguage('the post sends a leaver to an organizer', async (language, words) => {
    const { bot, post, react, say, teacher, ann, bob } = await scene(game(language));
    await react(post, '👍', ann, bob);
    await bot.until('2027-01-04T21:05');
    await react(post, '👎', ann);
    expect(post.text).to.include(`⚠️ ${words.failed.started}`).and.not.include(words.legend.leave);
    expect(rows(post)).to.eql(['Ann', 'Bob']);
    await say(teacher, '/q remove Ann');
    expect([rows(post), post.text.includes('⚠️')]).to.eql([['Bob'], false]);
  });

  it('counts a 👎 from before the start that is found after it, and no later one', async () => {
    const { bot, post, react, ann, bob, cat } = await scene(game());
    await react(post, '👍', ann, bob, cat);
    await bot.kill();
    await bot.until('2027-01-04T20:50');
    post.unreact(ann);
    post.react(ann, '👎');
    await bot.until('2027-01-04T21:10');
    post.unreact(bob);
    post.react(bob, '👎');
    await bot.start(2 * MINUTE);
    expect(rows(post)).to.eql(['Bob', 'Cat']);
  });
});

describe('declining what someone else changed', () => {
  const scene = useScenes();
  const GAME = game('capacity: 2', 'late: 10 hours', 'cost: 10 EUR each');
  const payers = async ({ bot, group }) => {
    await bot.until('2027-01-04T23:30');
    return billed(group).map((row) => row.split(' ')[0]);
  };

  for (const [wait, payer] of [
    [2 * MINUTE, 'Bob'],
    [115 * MINUTE, 'Bob'],
    [125 * MINUTE, 'Cat'],
  ]) {
    it(`bills ${payer} if Cat gives Bob’s place up after ${wait / MINUTE} minutes`, async () => {
      const set = await scene(GAME);
      const { bot, post, react, ann, bob, cat } = set;
      await react(post, '👍', ann, bob, cat);
      await bot.until('2027-01-04T12:00');
      await leave(set, post, bob);
      await bot.pass(wait);
      await react(post, '👎', cat);
      expect(await payers(set)).to.eql(['Ann', payer]);
    });
  }

  for (const change of ['when: 21:30', 'when: 20:00', 'where: Hall 9', 'cost: 12 EUR each']) {
    it(`gives two hours after "${change}"`, async () => {
      const set = await scene(GAME.replace('capacity: 2', 'capacity: 3'));
      const { bot, group, post, react, say, teacher, ann, bob, cat } = set;
      await react(post, '👍', ann, bob, cat);
      await bot.until('2027-01-04T12:00');
      await say(teacher, `/q change ${change}`);
      expect(notified(...noticesIn(group))).to.eql(['Ann', 'Bob', 'Cat']);
      await bot.pass(HOUR);
      await leave(set, post, bob);
      await bot.pass(HOUR);
      await leave(set, post, cat);
      expect(await payers(set)).to.eql(['Ann', 'Cat']);
    });
  }

  it('gives none after a lower cost, and two hours to someone whom an organizer added', async () => {
    const set = await scene(GAME.replace('capacity: 2', 'capacity: 3'));
    const { bot, post, react, say, teacher, ann, bob, cat } = set;
    await react(post, '👍', ann, bob);
    await bot.until('2027-01-04T12:00');
    await say(teacher, '/q change cost: 8 EUR each');
    await say(teacher, '/q add Cat');
    await bot.pass(HOUR);
    await react(post, '👎', bob, cat);
    expect(await payers(set)).to.eql(['Ann', 'Bob']);
  });

  inEachLanguage('a higher cost is told', async (language, words) => {
    const { group, post, react, say, teacher, ann } = await scene(`${GAME}\n${language}`);
    await react(post, '👍', ann);
    await say(teacher, '/q change cost: 12 EUR each');
    expect(said(noticesIn(group)[0]))
      .to.include(words.money.dearer('').slice(0, -1))
      .and.include('12');
  });
});

describe('a currency with no small coins', () => {
  const scene = useScenes();

  it('is split into whole units', async () => {
    const { bot, group, post, react, ann, bob, cat } = await scene(game('cost: 10000 HUF'));
    await react(post, '👍', ann, bob, cat);
    await bot.until('2027-01-04T22:01');
    expect(billed(group)[0].replace(/\s/g, ' ')).to.equal('Ann · HUF 3,334');
  });
});

describe('calling a date off after its end', () => {
  const scene = useScenes();
  const WEEKLY = game('cost: 20 EUR').replace('every day', 'every Mon');
  const played = async (text = WEEKLY, options = {}) => {
    const set = await scene(text, options);
    await set.react(set.post, '👍', set.ann, set.bob);
    await set.bot.until('2027-01-04T22:05');
    return set;
  };

  const carriedOn = async () => {
    const set = await played();
    const { bot, group, post, react, say, teacher, ann, bob } = set;
    await react(billsIn(group)[0], '💯', ann);
    await say(teacher, '/q cancel', { replyTo: post });
    await say(teacher, '/q open Game');
    await react(postsIn(group).at(-1), '👍', ann, bob);
    await bot.until('2027-01-11T22:03');
    expect(billed(group)).to.eql(['Ann · €10.00 · from credit', 'Bob · €10.00']);
    expect(linesOf(await say(ann, '/q owed'))).to.eql(['Bob: €10.00']);
    return set;
  };

  for (const command of ['/q repaid Ann', '/q repaid Ann 10', '/q unpaid Ann']) {
    it(`lets what was paid for it pay the next bill, until "${command}"`, async () => {
      const { bot, group, say, teacher } = await carriedOn();
      await say(teacher, command);
      await bot.pass(MINUTE);
      expect(billed(group)).to.eql(['Ann · €10.00', 'Bob · €10.00']);
      expect(linesOf(await say(teacher, '/q owed')).sort()).to.eql(['Ann: €10.00', 'Bob: €10.00']);
    });
  }

  it('takes a second /q repaid for no second refund', async () => {
    const { bot, group, post, react, say, teacher, ann, bob, cat, dan } = await played();
    await react(billsIn(group)[0], '💯', ann);
    await say(teacher, '/q cancel', { replyTo: post });
    await say(teacher, '/q open Game');
    await react(postsIn(group).at(-1), '👍', ann, bob, cat, dan);
    await bot.until('2027-01-11T22:03');
    await say(teacher, '/q repaid Ann');
    const answers = await say(teacher, '/q repaid Ann');
    await bot.pass(MINUTE);
    expect(billed(group)[0]).to.equal('Ann · €5.00 · from credit');
    expect(answers[0].text).to.include('Ann has not paid too much');
  });

  for (const command of ['/q cancel rained off', '/q cancel Game today rained off']) {
    it(`"${command}" clears the bill and the statistics, and /q resume brings them back`, async () => {
      const { group, post, react, say, teacher, ann } = await played();
      await react(billsIn(group)[0], '💯', ann);
      expect(await say(teacher, command)).to.eql([]);
      expect(post.text).to.include('❌ Cancelled: rained off');
      expect(linesOf(await say(ann, '/q owed'))).to.eql(['Ann: €10.00 to get back']);
      expect(linesOf(await say(ann, '/q stats'))).to.eql([]);
      expect(await say(teacher, '/q resume')).to.eql([]);
      expect(linesOf(await say(teacher, '/q owed'))).to.eql(['Bob: €10.00']);
      expect(linesOf(await say(teacher, '/q stats'))).to.eql([
        'Ann: came 1 of 1 · average place 1',
        'Bob: came 1 of 1 · average place 2',
      ]);
    });
  }

  it('asks which date is meant if the next could be, and takes a date', async () => {
    const { bot, post, say, teacher } = await played();
    expect((await say(teacher, '/q cancel Game'))[0].text).to.match(
      /Which one.*4 January.*11 January/,
    );
    await bot.pass(DAY);
    await say(teacher, '/q cancel Game 4 Jan');
    expect(post.text).to.include('❌');
  });

  it('bills a date that is resumed after its end, for a week', async () => {
    const set = await scene(game('cost: 20 EUR'));
    const { bot, group, post, react, say, teacher, ann } = set;
    await react(post, '👍', ann);
    await say(teacher, '/q cancel');
    await postOf(set, 5);
    await say(teacher, '/q resume', { replyTo: post });
    expect(billed(group)).to.eql(['Ann · €20.00']);
    await bot.kill();
    await bot.pass(7 * DAY);
    await bot.start();
    expect((await say(teacher, '/q cancel', { replyTo: post }))[0].text).to.include('for 7 days');
  });

  inEachLanguage('says so if the post is too old to show it', async (language, words) => {
    const { bot, group, say, teacher } = await played(`${WEEKLY}\n${language}`, {
      group: { kind: 'basic' },
    });
    await bot.pass(3 * DAY);
    const [answer] = await say(teacher, '/q cancel', { replyTo: postsIn(group)[0] });
    expect(answer.text).to.include(words.record.calledOff(''));
  });
});
