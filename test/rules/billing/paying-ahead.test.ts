import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import { describeGroups } from '../../../src/engine/engine.js';
import { selectCredit, toLedger } from '../../../src/history/ledger-export.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/time.js';
import { billRows, billsIn } from '../../support/bills.js';
import { postsIn } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { seeded } from '../../support/seeded.js';

const FIRST_START = Date.parse('2027-01-04T09:10Z');
const config = (keys) =>
  `#queue\ntimezone: UTC\nevent: Game\nwhen: every Mon 09:10\nopens: 10 min\nlasts: 10 min\nkind: attendance\n${keys}`;
const rowsIn = (csv) => parse(csv, { bom: true, columns: true });

describe('paying ahead', () => {
  const scene = useScenes();

  async function club(keys = 'cost: 10 EUR each', options = {}) {
    const set = await scene(config(keys), options);
    const { bot, group, ann, bob, eve } = set;
    for (const member of [ann, bob, eve]) group.join(member);
    /** queuebot is off in between, so that the wait costs nothing. */
    async function jumpTo(time) {
      if (time <= bot.clock.now()) return;
      await bot.kill();
      await bot.pass(time - bot.clock.now());
      await bot.start(20 * SECOND);
    }
    return {
      ...set,
      jumpTo,
      answer: async (...args) => (await set.say(...args)).map(({ text }) => text).join('\n'),
      /** Returns the week's bill. */
      async play(week, people, meanwhile = undefined) {
        const starts = FIRST_START + week * 7 * DAY;
        await jumpTo(starts - 10 * MINUTE);
        await set.react(postsIn(group).at(-1), '👍', ...people);
        await meanwhile?.();
        await jumpTo(starts + 11 * MINUTE);
        return billsIn(group).at(-1);
      },
      async ledger() {
        const { credits } = await bot.store.load();
        return rowsIn(toLedger([...(await bot.store.bills()), ...Object.values(credits)], {}));
      },
    };
  }

  it('takes a pass before the first game, and shows the bills that it pays as paid', async () => {
    const { bot, play, answer, say, react, teacher, ann, bob } = await club();
    expect(await answer(teacher, '/q paid Ann 25')).to.equal(
      'ℹ️ Recorded: Ann paid €25.00.\nAnn: €25.00 in credit\n/q unpaid NAME takes a payment back.',
    );
    const [{ file }] = await say(teacher, '/q export ledger');
    expect(file.name).to.equal('ledger.csv');
    const bill = await play(0, [ann, bob]);
    await react(bill, '💯', ann);
    await react(bill, undefined, ann);
    expect(billRows(bill)).to.eql(['✅ Ann · €10.00 · from credit', '▫️ Bob · €10.00']);
    expect(await answer(ann, '/q me')).to.include('💰 €15.00 in credit');
    expect(await answer(bob, '/q owed')).to.equal(
      'ℹ️ Still to pay\nBob: €10.00\n\nIn all: €10.00\n\nPaid ahead\nAnn: €15.00',
    );
    const { groups } = bot.engine.status();
    expect(groups[0].credit).to.eql([
      { currency: 'EUR', minorUnits: 1500, text: '€15.00', people: 1 },
    ]);
    expect(describeGroups(groups)[0]).to.include('Paid ahead: €15.00, by 1 person');
    await play(1, [ann]);
    expect(billRows(await play(2, [ann]))).to.eql(['▫️ Ann · €10.00 · €5.00 still to pay']);
  });

  it('lets a member pay a part, and leaves credit to organizers', async () => {
    const { play, answer, teacher, ann, bob, ledger } = await club();
    const bill = await play(0, [ann, bob]);
    expect(await answer(ann, '/q paid 2,50')).to.equal('');
    expect(billRows(bill)[0]).to.equal('▫️ Ann · €10.00 · €7.50 still to pay');
    await answer(teacher, '/q paid Bob 30');
    const before = await ledger();
    for (const [who, command, reason] of [
      [ann, '/q paid 8', 'Ann owes only €7.50. Only organizers can record credit'],
      [ann, '/q paid Bob 5', 'Only organizers'],
      [bob, '/q paid Zoe 5', 'Only organizers'],
      [bob, '/q unpaid', 'Only organizers can record credit or take it back'],
      [teacher, '/q paid 50', 'say whose it is'],
      [teacher, '/q paid Ann pass 50', 'I know nobody called “Ann pass”'],
      [teacher, '/q paid Ann 5, Bob 5 USD', 'as an amount in EUR'],
      [teacher, '/q repaid Bob 21', '€20.00 at most'],
      [teacher, '/q unpaid Bob 20', 'no payment of that amount'],
    ])
      expect(await answer(who, command), command).to.include(reason);
    expect(await ledger()).to.eql(before);
    await answer(ann, '/q unpaid');
    expect(await answer(teacher, '/q repaid Bob 5')).to.include('Bob: €15.00 in credit');
    expect(await answer(teacher, '/q repaid Bob')).to.include('Bob got €15.00 back');
    expect(billRows(bill)).to.eql(['▫️ Ann · €10.00', '✅ Bob · €10.00 · from credit']);
  });

  it('reads a payment as people word it, and says where one person stands', async () => {
    const { play, answer, say, teacher, ann, bob, eve } = await club(
      'cost: 10 EUR each\nguests: 1',
    );
    const replyTo = await play(0, [ann, bob, eve], () => say(ann, '/q guests 1'));
    for (const [who, text, left, isReply] of [
      [ann, 'paid for 2', 20, true],
      [ann, 'sent €10', 10, true],
      [ann, '/q paid 1 cash', 9],
      [ann, '/q paid 1,50 by card, thanks', 7.5],
      [teacher, '/q paid Ann in bar 0.50', 7],
      [teacher, '/q pagado Ann 1 por Bizum', 6],
      [teacher, '/q paid all', 6],
      [ann, '/q paid everyone', 6, true],
      [ann, '/q paid all', 0],
    ]) {
      await say(who, text, isReply ? { replyTo } : {});
      const standing =
        left > 0 ? `Ann: €${left.toFixed(2)} still to pay (Game` : 'Ann owes nothing';
      expect(await answer(teacher, '/q owed Ann'), text).to.include(standing);
    }
    await say(teacher, '/q paid everyone cash', { replyTo });
    expect(replyTo.text).to.include('Everyone has paid.');
  });

  it('takes a refund that one bill shows, while more is owed for another', async () => {
    const { play, answer, say, teacher, ann } = await club();
    const replyTo = await play(0, [ann]);
    await say(ann, '/q paid');
    await say(teacher, '/q change cost: 7 EUR each', { replyTo });
    await play(1, [ann]);
    await say(teacher, '/q repaid Ann');
    expect(await answer(ann, '/q owed me')).to.equal(
      'ℹ️ Ann: €10.00 still to pay (Game, Monday 11 January)',
    );
  });

  it('follows corrections, another currency and a cancelled date', async () => {
    const { play, answer, teacher, ann } = await club();
    const replyTo = await play(0, [ann]);
    await answer(teacher, '/q paid Ann 50', { replyTo });
    for (const [command, left] of [
      ['/q change cost: 12 EUR each', '€38.00'],
      ['/q change cost: 7 EUR each', '€43.00'],
      ['/q cancel', '€50.00'],
      ['/q resume', '€43.00'],
      ['/q change cost: 9 GBP each', '€50.00'],
    ]) {
      await answer(teacher, command, { replyTo });
      expect(await answer(teacher, '/q owed'), command).to.include(`Paid ahead\nAnn: ${left}`);
    }
    expect(billRows(replyTo)).to.eql(['▫️ Ann · £9.00']);
    expect(await answer(teacher, '/q paid Ann 4')).to.include('Add the currency');
    await answer(teacher, '/q paid Ann 4', { replyTo });
    expect(billRows(replyTo)).to.eql(['▫️ Ann · £9.00 · £5.00 still to pay']);
  });

  it('takes a pass back whole, whatever was archived or got a 💯 since', async () => {
    const { bot, play, jumpTo, answer, react, teacher, ann, ledger } = await club();
    await answer(teacher, '/q paid Ann 50');
    expect(await answer(ann, '/q repaid')).to.include('Only organizers can record credit');
    await play(0, [ann]);
    const bill = await play(5, [ann]);
    await jumpTo(bot.clock.now() + 2 * HOUR);
    await react(bill, '💯', ann);
    expect(Object.keys((await bot.store.load()).bills)).to.have.length(1);
    expect(await answer(teacher, '/q unpaid Ann', { replyTo: bill })).to.include(
      'Credit paid that',
    );
    expect(await answer(teacher, '/q unpaid Ann')).to.include(
      'Ann has not paid €50.00.\nAnn: €20.00 still to pay',
    );
    expect(billRows(bill)).to.eql(['▫️ Ann · €10.00']);
    await answer(ann, '/q paid');
    expect(await answer(ann, '/q owed')).to.equal('ℹ️ Nobody owes anything.');
    expect((await ledger()).reduce((sum, row) => sum + Number(row.minor_units), 0)).to.equal(0);
  });

  it('works for someone with no account, survives a lost disk, and can be forgotten', async () => {
    const { bot, play, answer, teacher, ann, eve, ledger } = await club();
    expect(await answer(teacher, '/q paid Uncle Joe 30, Eve 20')).to.include(
      'Uncle Joe is on no list',
    );
    await bot.loseDiskLater();
    await bot.start(20 * SECOND);
    const bill = await play(0, [ann], () => answer(teacher, '/q add Uncle Joe'));
    expect(billRows(bill)).to.eql(['▫️ Ann · €10.00', '✅ Uncle Joe · €10.00 · from credit']);
    const state = await bot.store.load();
    const chosen = (selection) =>
      selectCredit(state, Object.values(state.groups), selection).flatMap((one) => one.bookings);
    const selections = [{}, { until: '2027-01-04' }, { from: '2027-01-05' }, { event: 'Game' }];
    expect(selections.map((one) => chosen(one).length)).to.eql([3, 3, 0, 0]);
    await bot.engine.forget('Uncle Joe');
    await bot.engine.forget(eve.id);
    expect(JSON.stringify((await bot.store.load()).credits)).not.to.match(/Joe|Eve/);
    const nameless = (await ledger()).filter(({ name }) => name === '');
    expect(nameless.filter(({ kind }) => kind === 'write-off').map((row) => row.debit)).to.eql([
      '20.00',
      '20.00',
    ]);
  });

  it('is held by the group that shares a list, and pays none of the other’s bills', async () => {
    const set = await club('cost: 10 EUR each\nalso in: @chess_club', { started: false });
    const { bot, world, group, play, answer, react, teacher, ann, bob, eve } = set;
    const chess = world.group('Chess', { username: 'chess_club', admins: [eve] });
    const blitz = config('cost: 3 EUR each').replace(
      'event: Game',
      `accepts: ${group.id}\nevent: Blitz`,
    );
    chess.say(eve, blitz).pin();
    bot.groups.push(chess.id);
    await bot.start(MINUTE);
    for (const post of postsIn(chess)) await react(post, '👍', bob);
    const replyTo = postsIn(chess).find(({ text }) => text.includes('Game'));
    expect(await answer(eve, '/q paid Bob 50', { chat: chess, replyTo })).to.include(
      'Only organizers',
    );
    await answer(teacher, '/q paid Ann 40, Bob 50');
    await play(0, [ann]);
    await bot.pass(MINUTE);
    expect(await answer(bob, '/q owed', { chat: chess })).to.equal(
      'ℹ️ Still to pay\nBob: €3.00\n\nIn all: €3.00\n\nPaid ahead\nBob: €40.00',
    );
    await answer(bob, '/q paid', { chat: chess });
    expect(await answer(teacher, '/q owed')).to.include('Paid ahead\nBob: €40.00\nAnn: €30.00');
  });

  it('leaves everyone after a season with passes where a separate count does', async function () {
    this.timeout(120_000);
    const set = await club('cost: 65 EUR');
    const { play, answer, react, teacher, ledger } = set;
    const random = seeded(30);
    const people = set.crowd(8, (index) => `Player ${index + 1}`);
    for (const member of people) set.group.join(member);
    /** A treasurer's notebook, in cents: what each has cost, less what each has handed over. */
    const book = Object.fromEntries(people.map(({ name }) => [name, 0]));
    const euros = (cents) => (Math.abs(cents) / 100).toFixed(2);
    async function hand(...payments) {
      const typed = payments.map(
        ([{ name }, cents]) => `${name} ${euros(cents).replace('.', ',')}`,
      );
      await answer(teacher, `/q paid ${typed.join('\n')}`);
      for (const [{ name }, cents] of payments) book[name] -= cents;
    }
    function charge(players, cents, sign = 1) {
      for (const { name } of players) book[name] += sign * Math.ceil(cents / players.length);
    }

    // Three buy a pass. The last three pay each bill in cash, and the others now and then.
    await hand([people[0], 15000], [people[1], 8000], [people[2], 4000]);
    const cashPayers = people.slice(5);
    for (let week = 0; week < 12; week++) {
      const players = people.filter((_, index) => index === 0 || random.chance(0.75));
      const replyTo = await play(week, players);
      const cost = { 3: 8000, 6: 0, 9: 5000 }[week] ?? 6500;
      if (cost !== 6500)
        await answer(teacher, cost ? `/q change cost: ${euros(cost)} EUR` : '/q cancel', {
          replyTo,
        });
      charge(players, cost);
      const tappers = players.filter((one) => cashPayers.includes(one));
      await react(replyTo, '💯', ...tappers);
      for (const { name } of tappers) book[name] = 0;
      if (week % 3 === 1) await hand([people[random.between(2, 4)], random.between(300, 6000)]);
      if (week === 8) {
        await hand([people[1], 50000]);
        await answer(teacher, '/q unpaid Player 2');
        book['Player 2'] += 50000;
      }

      const sums = Object.fromEntries(people.map(({ name }) => [name, 0]));
      for (const { name, minor_units: cents } of await ledger()) sums[name] += Number(cents);
      expect(sums, `week ${week}`).to.eql(book);
      for (const { name } of cost > 0 ? players : []) {
        const row = billRows(replyTo).find((one) => one.includes(name));
        expect(row.startsWith('✅'), `week ${week}: ${row}`).to.equal(book[name] <= 0);
      }
    }

    const [owing, ahead] = (await answer(teacher, '/q owed')).split('Paid ahead');
    const linesOf = (sign) =>
      Object.entries(book).flatMap(([name, cents]) =>
        cents * sign > 0 ? `${name}: €${euros(cents)}` : [],
      );
    expect(owing.match(/^Player.*/gm)).to.have.members(linesOf(1));
    expect(ahead.match(/^Player.*/gm)).to.have.members(linesOf(-1));
  });
});
