import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { toCsv } from '../../../src/history/export.js';
import { MINUTE } from '../../../src/time.js';
import { billRows, billsIn } from '../../support/bills.js';
import { noticesIn, notified, postsIn, rows } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { sharedWithOther } from '../../support/set-ups.js';
import { billed, game, inEachLanguage, linesOf, postOf } from './support.js';

const QUEUE = game('cost: 5 EUR each').replace('attendance', 'queue');

describe('someone who taps on one day and is added on another', () => {
  const scene = useScenes();
  const reports = async ({ say, teacher }) => [
    ...linesOf(await say(teacher, '/q owed')),
    ...linesOf(await say(teacher, '/q stats')),
  ];
  const ONE = ['Dan Moss: €10.00', 'Dan Moss: came 2 of 2 · average place 1'];

  for (const typed of ['@dan_moss', '@Dan_Moss', 'Dan Moss', 'dan', 'Moss']) {
    it(`is one person, and is called: /q add ${typed}`, async () => {
      const set = await scene(QUEUE);
      const { bot, world, group, post, react, say, teacher } = set;
      await react(post, '👍', world.user('Dan Moss', { username: 'dan_moss' }));
      await postOf(set, 5);
      await say(teacher, `/q add ${typed}`);
      await bot.until('2027-01-05T22:01');
      expect(notified(noticesIn(group).at(-1))).to.eql(['Dan Moss']);
      expect(await reports(set)).to.eql(ONE);
    });
  }

  for (const typed of ['@dan_moss', 'Dan Moss']) {
    it(`is one person if "/q add ${typed}" came first, and pays or is forgotten as one`, async () => {
      const set = await scene(QUEUE);
      const { bot, world, react, say, teacher } = set;
      const dan = world.user('Dan Moss', { username: 'dan_moss' });
      await say(teacher, `/q add ${typed}`);
      await react(await postOf(set, 5), '👍', dan);
      await bot.until('2027-01-05T22:01');
      expect(await reports(set)).to.eql(ONE);
      expect((await say(teacher, '/q paid Dan'))[0].text).to.include('Dan Moss paid €10.00');
      await bot.engine.forget(dan.id);
      expect(
        JSON.stringify([await bot.store.occurrences({}), await bot.store.bills()]),
      ).not.to.match(/moss/i);
    });
  }

  it('is someone else in quotes', async () => {
    const set = await scene(QUEUE);
    await set.react(set.post, '👍', set.ann);
    await postOf(set, 5);
    await set.say(set.teacher, '/q add "Ann"');
    await set.bot.until('2027-01-05T22:01');
    expect(linesOf(await set.say(set.teacher, '/q owed'))).to.eql(['Ann: €5.00', 'Ann (2): €5.00']);
  });

  inEachLanguage('is asked about if the name fits two', async (language, words) => {
    const set = await scene(`${QUEUE}\n${language}`);
    await set.react(set.post, '👍', set.world.user('Sam Lee'), set.world.user('Sam Roe'));
    const post = await postOf(set, 5);
    const [{ text }] = await set.say(set.teacher, '/q add Sam');
    expect([text, rows(post)]).to.eql([
      `⚠️ ${words.names.whichKnown('Sam', 'Sam Lee, Sam Roe')}`,
      [],
    ]);
  });
});

describe('a chosen name', () => {
  const scene = useScenes();

  it('has the real one beside it everywhere', async () => {
    const { bot, group, post, react, say, teacher, ann, eve } = await scene(
      game('cost: 5 EUR each', 'remind: 1 hour'),
    );
    await say(eve, '/q name Bob');
    await react(post, '👍', ann, eve);
    const from = group.sent.length;
    await say(teacher, '/q teams');
    const [poll] = await say(teacher, '/q poll Dinner\nFri 19:00\nSat 19:00');
    await react(poll, '🔥', eve);
    await bot.until('2027-01-04T22:01');
    for (const command of ['/q owed', '/q stats', '/q owed remind']) await say(teacher, command);
    const naming = group.sent.slice(from).filter(({ text }) => text.includes('Bob'));
    expect(naming).to.have.length(7);
    for (const { text } of naming) expect(text).to.include('Bob ‹Eve›');
    expect(billed(group)).to.eql(['Ann · €5.00', 'Bob ‹Eve› · €5.00']);
  });
});

describe('what goes to a group', () => {
  const scene = useScenes();

  it('has no ids and no hidden answers, which the owner’s export keeps', async () => {
    const { bot, group, post, react, say, teacher, ann, bob } = await scene(QUEUE);
    await react(post, '👍', ann);
    await react(post, '👎', bob);
    await say(teacher, '/q add Sam');
    await bot.until('2027-01-04T22:01');
    for (const format of ['', 'json', 'ledger']) {
      const [{ file }] = await say(teacher, `/q export ${format}`);
      const text = String(file.content ?? file.bytes);
      expect(text).to.include('Ann');
      for (const hidden of [ann.id, teacher.id, group.id, 'Bob'])
        expect(text).not.to.include(hidden);
    }
    expect(toCsv(await bot.store.occurrences({}), {}, bot.clock.now()))
      .to.include(ann.id)
      .and.include('Bob');
  });

  for (const side of ['host', 'guest']) {
    it(`names only its own debtors once the ${side} stops sharing`, async () => {
      const text = game('cost: 5 EUR each');
      const { bot, group, other, react, say, edit, ann, bob } = await sharedWithOther(scene)(text);
      await react(postsIn(group)[0], '👍', ann);
      await react(postsIn(other)[0], '👍', bob);
      await bot.until('2027-01-04T22:30');
      expect(linesOf(await say(bob, '/q owed', { chat: other }))).to.have.length(2);
      if (side === 'host') await edit(text);
      else
        other.messages
          .find((one) => one.text.startsWith('#queue'))
          .edit('#queue\ntimezone: UTC\nevent: Far\nwhen: 2030-01-01 10:00');
      await bot.pass(MINUTE);
      expect(linesOf(await say(bob, '/q owed', { chat: other }))).to.eql(['Bob: €5.00']);
      expect(billRows(...billsIn(other))).to.eql(['▫️ Bob · €5.00']);
      expect(linesOf(await say(ann, '/q owed'))).to.have.length(2);
    });
  }
});

describe('forget', () => {
  const scene = useScenes();

  it('leaves a way to pay that may name someone else', async () => {
    const { bot, world, group, post, react } = await scene(game('cost: 9 EUR', 'pay: cash to Sam'));
    const sam = world.user('Sam Lee');
    await react(post, '👍', sam, world.user('Sam Roe'));
    await bot.until('2027-01-04T22:30');
    await bot.engine.forget(sam.id);
    await bot.pass(MINUTE);
    expect(billsIn(group)[0].text).to.include('cash to Sam').and.not.include('Lee');
  });

  for (const signsUp of [true, false]) {
    it(`erases someone from old settings${signsUp ? '' : ', who is on no list'}`, async () => {
      const old = [
        'regulars: @zelda_q, @bob_x',
        'organizers: @zelda_q',
        'description: Ask @zelda_q',
      ];
      const pay = signsUp ? 'pay: Zelda, 555 0100' : 'pay: @zelda_q, 555 0100';
      const { bot, world, post, react, say, edit, teacher, ann } = await scene(
        game('cost: 9 EUR', pay, ...old),
      );
      await react(
        post,
        '👍',
        ann,
        ...(signsUp ? [world.user('Zelda Quill', { username: 'zelda_q' })] : []),
      );
      await say(teacher, '/q change pay: cash to @zelda_q');
      await bot.until('2027-01-04T22:30');
      await edit(game('cost: 9 EUR'));
      await bot.engine.forget('@zelda_q');
      await bot.pass(MINUTE);
      await bot.kill();
      const bytes = readFileSync(bot.path, 'latin1');
      expect(bytes)
        .to.include('bob_x')
        .and.not.match(/zelda|555 0100/i);
    });
  }
});
