import { expect } from 'chai';
import { toLedger } from '../../../src/history/ledger-export.js';
import { DAY, HOUR, MINUTE } from '../../../src/time.js';
import { billRows, billsIn } from '../../support/bills.js';
import { notified, postsIn } from '../../support/chat.js';
import { callsOf, useScenes } from '../../support/scene.js';
import { sharedWithOther } from '../../support/set-ups.js';

const config = (keys) =>
  `#queue\ntimezone: UTC\nevent: Game\nwhen: every day 10:00\nopens: 2 hours\nlasts: 1 hour\nkind: attendance\n${keys}`;

describe('a date with a cost', () => {
  const scene = useScenes();

  /** Ann, Bob and Cat have played. */
  async function played(keys = 'cost: 90 EUR', options = {}) {
    const set = await scene(config(keys), options);
    await set.react(set.post, '👍', set.ann, set.bob, set.cat);
    await set.bot.until('2027-01-04T11:01:00');
    const [bill] = billsIn(set.group);
    const answer = async (...args) => (await set.say(...args)).map(({ text }) => text).join('\n');
    return { ...set, bill, answer, onBill: (who, text) => answer(who, text, { replyTo: bill }) };
  }

  async function playAgain({ bot, group, react }, day, ...people) {
    await bot.until(`2027-01-${day}T08:01:00`);
    await react(postsIn(group).at(-1), '👍', ...people);
    await bot.until(`2027-01-${day}T11:01:00`);
    return billsIn(group).at(-1);
  }

  it('shows the share, and ends with one bill that pings nobody', async () => {
    const { post, group, bill } = await played('cost: 100 EUR\npay: cash to Ann');
    expect(post.text).to.include('💰 €100.00 split among 3: €33.34 each\n💳 cash to Ann');
    expect(billsIn(group)).to.have.length(1);
    expect(bill.text).to.equal(
      '💰 Game, Monday 4 January, 10:00\n€100.00 split among 3: €33.34 each\n\n▫️ Ann · €33.34\n▫️ Bob · €33.34\n▫️ Cat · €33.34\n\n💳 cash to Ann\nReact 💯 here or send /q paid once you have paid.',
    );
    expect(notified(bill)).to.eql([]);
  });

  it('charges hosts, the absent and a late leaver whose place stayed empty', async () => {
    const set = await scene(config('cost: 25 EUR\ncapacity: 5\nguests: 1\nlate: 50 min'));
    const { bot, post, group, react, say, teacher, ann, bob, cat, dan, eve } = set;
    await react(post, '🤝', ann);
    await react(post, '👍', bob, cat, dan, eve);
    await bot.until('2027-01-04T09:20:00');
    await react(post, undefined, bob);
    await bot.pass(10 * MINUTE);
    await react(post, undefined, cat);
    await bot.until('2027-01-04T10:05:00');
    expect(post.text).to.include('€25.00 split among 5: €5.00 each (left late: 1)');
    expect((await say(cat, '/q me'))[0].text).to.include('€5.00 (left late)');
    await say(teacher, '/q absent Dan');
    await bot.until('2027-01-04T11:01:00');
    expect(billRows(...billsIn(group))).to.eql([
      '▫️ Ann +1 · €10.00',
      '▫️ Dan · €5.00',
      '▫️ Eve · €5.00',
      '▫️ Cat (left late) · €5.00',
    ]);
  });

  it('names guests, until one is forgotten', async () => {
    const { bot, group, post, react, say, ann } = await scene(
      config('cost: 5 EUR each\nguests: 2'),
    );
    await react(post, '👍', ann);
    await say(ann, '/q guests Sam, Tom');
    await bot.until('2027-01-04T11:01:00');
    expect(billRows(...billsIn(group))).to.eql(['▫️ Ann +2 (Sam, Tom) · €15.00']);
    await bot.engine.forget('Sam');
    expect(JSON.stringify(await bot.store.bills()))
      .to.include('Tom')
      .and.not.include('Sam');
  });

  it('sends no bill for a cancelled date, or one that nobody came to', async () => {
    const { bot, post, group, react, say, teacher, ann } = await scene(config('cost: 90 EUR'));
    await react(post, '👍', ann);
    await say(teacher, '/q cancel');
    await bot.until('2027-01-05T11:01:00');
    expect(billsIn(group)).to.eql([]);
  });

  for (const pushes of [true, false]) {
    it(`takes 💯 as paid and no other tap, ${pushes ? 'with' : 'without'} pushes`, async () => {
      const { bot, world, bill, post, react, ann, bob, eve } = await played();
      if (!pushes) world.faults.stoppedPushes = 'all';
      await react(bill, '💯', ann, eve);
      await react(bill, '👍', bob, eve);
      await bot.pass(pushes ? 0 : 2 * MINUTE);
      expect(billRows(bill)).to.eql(['✅ Ann · €30.00', '▫️ Bob · €30.00', '▫️ Cat · €30.00']);
      expect(post.text).not.to.include('Eve');
    });
  }

  it('takes back a 💯 that was a slip, but not one that is tidied away or deleted', async () => {
    const { bot, bill, react, answer, ann, bob, cat } = await played();
    await react(bill, '💯', ann, bob);
    await react(bill, undefined, ann);
    await bot.pass(2 * HOUR);
    await react(bill, undefined, bob);
    await react(bill, '💯', cat);
    bill.delete();
    await bot.pass(10 * MINUTE);
    expect(await answer(ann, '/q owed')).to.equal('ℹ️ Still to pay\nAnn: €30.00\n\nIn all: €30.00');
  });

  it('lets members speak for themselves, and organizers for anyone', async () => {
    const { bot, bill, react, answer, teacher, ann, bob } = await played();
    expect(await answer(ann, '/q paid')).to.equal('');
    expect(await answer(ann, '/q paid')).to.include('Ann owes nothing');
    expect(await answer(bob, '/q paid Cat')).to.match(/^⚠️.*organizers/iu);
    expect(await answer(teacher, '/q paid 30 EUR')).to.include('say whose it is');
    await react(bill, '💯', bob);
    await answer(teacher, '/q paid cat');
    expect(bill.text).to.include('Everyone has paid.');
    await answer(teacher, '/q unpaid Bob, Cat');
    await bot.start();
    await react(bill, '💯', ann);
    expect(billRows(bill)).to.eql(['✅ Ann · €30.00', '▫️ Bob · €30.00', '▫️ Cat · €30.00']);
  });

  it('adds corrections when the list or the cost is fixed', async () => {
    const { bot, bill, react, onBill, teacher, ann } = await played();
    await react(bill, '💯', ann);
    await onBill(teacher, '/q remove Cat');
    expect(billRows(bill)).to.eql(['▫️ Ann · €45.00 · €15.00 still to pay', '▫️ Bob · €45.00']);
    expect(await onBill(teacher, '/q change cost: 40 USD')).to.include('paid in EUR already');
    expect(await onBill(teacher, '/q change capacity: 4')).to.include('only “cost” and “pay”');
    expect(await onBill(teacher, '/q change cost: lots')).to.include('not an amount');
    expect(await onBill(teacher, '/q change cost: 40 EUR')).to.equal('');
    expect(billRows(bill)[0]).to.equal('↩️ Ann · €20.00 · €10.00 to get back');
    await onBill(teacher, '/q repaid Ann');
    const csv = toLedger(await bot.store.bills(), {});
    expect(csv.match(/(?<=,Ann,[^,]*,).*EUR,-?\d+/g)).to.eql([
      'share,30.00,,EUR,3000',
      'payment,,30.00,EUR,-3000',
      'correction,15.00,,EUR,1500',
      'correction,,25.00,EUR,-2500',
      'refund,10.00,,EUR,1000',
    ]);
  });

  it('can be given its cost after the end, and be made free again', async () => {
    const { group, post, say, teacher } = await played('capacity: 5');
    await say(teacher, '/q change cost: 6 GBP', { replyTo: post });
    const [bill] = billsIn(group);
    expect(billRows(bill)).to.include('▫️ Ann · £2.00');
    await say(teacher, '/q change cost: none', { replyTo: bill });
    expect(bill.text).to.match(/\nThis date costs nothing\.$/);
  });

  it('sums debts over dates, keeps currencies apart, and reminds only when asked', async () => {
    const set = await played();
    const { bot, answer, say, edit, teacher, ann, bob } = set;
    await playAgain(set, '05', ann, bob);
    await edit(config('cost: 7 CHF each'));
    await playAgain(set, '06', ann);
    expect((await answer(bob, '/q owed')).replaceAll('\u00a0', ' ')).to.equal(
      'ℹ️ Still to pay\nAnn: CHF 7.00\nAnn: €75.00\nBob: €75.00\nCat: €30.00\n\nIn all: CHF 7.00 + €180.00',
    );
    expect(await answer(bob, '/q me')).to.include('€75.00 still to pay');
    expect(bot.engine.status().groups[0].owed[1]).to.include({ minorUnits: 18000, people: 3 });
    expect(await answer(ann, '/q owed remind')).to.match(/^⚠️/u);
    expect(await answer(ann, '/q paid')).to.include('Ann paid €75.00');
    expect(notified(...(await say(teacher, '/q owed remind')))).to.eql(['Bob', 'Cat']);
    expect(await answer(teacher, '/q owed remind')).to.include('less than an hour ago');
    expect(await answer(teacher, '/q unpaid Ann')).to.include('Ann has not paid €75.00');
  });

  it('answers in words once the bill is too old to edit', async () => {
    const { bot, answer, ann } = await played('cost: 90 EUR', { group: { kind: 'basic' } });
    await bot.pass(2 * DAY + HOUR);
    expect(await answer(ann, '/q paid')).to.include('Recorded: Ann paid €30.00');
  });

  it('says whom it booked for when the command replies to a member', async () => {
    const { group, answer, ann, bob } = await played();
    const replyTo = group.say(bob, 'I have sent it');
    expect(await answer(ann, '/q paid', { replyTo })).to.include('Ann paid €30.00');
  });

  it('bills a shared list in each group and its language, and takes one payment', async () => {
    const set = await scene(config('cost: 10 EUR\nalso in: @chess_club'), { started: false });
    const { bot, world, group, react, say, teacher, ann, bob, eve } = set;
    const chess = world.group('Chess', { username: 'chess_club', admins: [eve] });
    chess.say(eve, `#queue\nlanguage: de\naccepts: ${group.id}`).pin();
    bot.groups.push(chess.id);
    await bot.start(MINUTE);
    await react(postsIn(group)[0], '👍', ann);
    await react(postsIn(chess)[0], '👍', bob);
    await bot.until('2027-01-04T11:01:00');
    const bills = [group, chess].flatMap(billsIn);
    expect(notified(...(await say(teacher, '/q owed remind')))).to.eql(['Ann']);
    expect((await say(eve, '/q paid Ann', { chat: chess }))[0].text).to.match(/^⚠️/u);
    for (const bill of bills) await react(bill, '💯', bob);
    expect(billRows(...bills)).to.eql([
      '▫️ Ann · €5.00',
      '✅ Bob · €5.00',
      '▫️ Ann · 5,00\u00a0€',
      '✅ Bob · 5,00\u00a0€',
    ]);
  });

  it('keeps a changed cost through a lost database, and repeats no old bill', async () => {
    const { bot, group, post, react, say, teacher, ann } = await scene(config('cost: 90 EUR'));
    await react(post, '👍', ann);
    await say(teacher, '/q change cost: 80 EUR');
    for (const until of ['11:01', '11:10']) {
      await bot.loseDiskLater();
      await bot.start();
      await bot.until(`2027-01-04T${until}:00`);
      expect(billRows(...billsIn(group))).to.eql(['▫️ Ann · €80.00']);
    }
  });

  it('lets an old settled bill leave the state, where it can still be exported and erased', async () => {
    const { bot, bill, react, say, config: pin, teacher, ann, bob, cat } = await played();
    await react(bill, '💯', ann, bob, cat);
    pin.unpin();
    await bot.kill();
    await bot.pass(31 * DAY);
    await bot.start(MINUTE);
    await bot.engine.forget(cat.id);
    expect((await bot.store.load()).bills).to.eql({});
    const csv = toLedger(await bot.store.bills(), {});
    expect(csv.match(/,payment,/g)).to.have.length(3);
    expect(csv).not.to.include('Cat');
    expect((await say(teacher, '/q export ledger'))[0].file.name).to.equal('ledger.csv');
  });

  it('spreads a long bill over pages', async () => {
    const { bot, group, post, crowd, react } = await scene(config('cost: 1 EUR each'));
    const people = crowd(120);
    for (const person of people) post.react(person, '👍');
    await bot.until('2027-01-04T11:01:00');
    await react(billsIn(group).at(-1), '💯', people.at(-1));
    expect(billRows(...billsIn(group))).to.have.length(120);
    expect(billRows(billsIn(group).at(-1))).to.include('✅ Person 120 · €1.00');
  });

  it('finds its bill again after an old backup is put back', async () => {
    const { bot, group, post, react, ann, bob } = await scene(config('cost: 90 EUR'));
    await react(post, '👍', ann, bob);
    const restore = await bot.backUp({ onPurpose: true });
    await bot.until('2027-01-04T11:01:00');
    await react(billsIn(group)[0], '💯', ann);
    await restore();
    await bot.start(2 * MINUTE);
    expect(billRows(...billsIn(group))).to.eql(['✅ Ann · €45.00', '▫️ Bob · €45.00']);
  });

  for (const [when, upgradeAt, restores] of [
    ['just before it is sent', '10:59:59', false],
    ['after it was sent, and an old backup is put back', '11:01:00', true],
  ]) {
    it(`goes out once if the group becomes a supergroup ${when}`, async () => {
      const { bot, world, group, post, react, ann } = await scene(config('cost: 90 EUR'), {
        group: { kind: 'basic' },
      });
      await react(post, '👍', ann);
      const restore = await bot.backUp({ onPurpose: true });
      await bot.until(`2027-01-04T${upgradeAt}`);
      if (restores) {
        group.upgrade();
        await restore();
        await bot.start();
      } else {
        world.faults.before(() => group.upgrade(), { method: 'sendMessage' });
      }
      await bot.pass(5 * MINUTE);
      expect([billsIn(group).length, billsIn(group.current).length]).to.eql(
        restores ? [1, 0] : [0, 1],
      );
    });
  }

  it('finds it again in another group, whose post was replaced after the backup', async () => {
    const set = await sharedWithOther(scene)(config('cost: 90 EUR'), { kind: 'basic' });
    const { bot, group, other, react, ann } = set;
    await react(postsIn(group)[0], '👍', ann);
    const restore = await bot.backUp({ onPurpose: true });
    other.upgrade();
    await bot.until('2027-01-04T11:01:00');
    await restore();
    await bot.start(5 * MINUTE);
    expect([group, other.current].map((chat) => billsIn(chat).length)).to.eql([1, 1]);
  });

  it('writes off the debt of someone forgotten, and raises no other share', async () => {
    const { bot, bill, onBill, teacher, cat } = await played();
    await bot.engine.forget(cat.id);
    await onBill(teacher, '/q change cost: 60 EUR');
    expect(billRows(bill)).to.eql(['▫️ Ann · €20.00', '▫️ Bob · €20.00']);
    const stored = JSON.stringify(await bot.store.bills());
    expect(stored).to.include('write-off').and.not.include('Cat');
  });

  it('is not read any more once it is paid', async () => {
    const { bot, world, bill, react, config: pin, ann, bob, cat } = await played();
    await react(bill, '💯', ann, bob, cat);
    pin.unpin();
    await bot.pass(4 * HOUR);
    const before = callsOf(world, 'getMessagesReactions').length;
    await bot.pass(DAY);
    expect(callsOf(world, 'getMessagesReactions')).to.have.length(before);
  });
});
