/** Dates that cost something, their bills, and people who pay ahead, in part, or in two ways at once. */
import { MINUTE, SECOND } from '../../../src/time.js';
import { billRows, billsIn } from '../../support/bills.js';
import { shortName } from '../members.js';
import { chatsOf } from '../shown.js';

const LONGEST_WAIT = 90 * MINUTE;

const centsIn = (text) => Math.round(100 * Number(/€([\d.]+)/.exec(text)[1]));
const euros = (cents) => (cents / 100).toFixed(2);
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

function billFault(bill, index, all) {
  const [title, sum] = bill.text.split('\n');
  if (all.slice(0, index).some(({ text }) => text.startsWith(`${title}\n`)))
    return `${title} was sent twice`;
  if (bill.notified.length > 0) return `${title} pinged someone`;
  if (bill.text.includes('to get back')) return `${title} counts a payment twice`;
  if (/ \(\d+\)$/.test(title)) return undefined;
  const pages = [bill, ...all.filter(({ text }) => text.startsWith(`${title} (`))];
  const charged = total(billRows(...pages).map(centsIn));
  return sum.includes('split') && charged < centsIn(sum) && `${title} does not cover its cost`;
}

/** All that someone has handed over by the books, and whether credit has come from nowhere. */
async function booksOf({ bot }, who) {
  const accounts = [
    ...(await bot.store.bills()),
    ...Object.values((await bot.store.load()).credits),
  ];
  const bookings = accounts.flatMap(({ bookings, payers }) =>
    bookings.map((one) => ({ ...one, id: payers[one.payer].person.id })),
  );
  const sumOf = (test) => total(bookings.filter(test).map(({ amount }) => amount));
  return {
    handed: -sumOf(({ id, kind }) => id === who.id && /payment|refund|reversal/.test(kind)),
    stray: sumOf(({ kind }) => kind === 'transfer'),
  };
}

/** Gives a check that exactly so much more is booked from now on. */
async function expectBooked(stage, who, cents) {
  const before = await booksOf(stage, who);
  return async () => {
    const { handed, stray } = await booksOf(stage, who);
    if (stray !== 0) return `transfers add up to ${stray}`;
    const booked = handed - before.handed;
    return booked !== cents && `${who.name} handed over ${cents}, but ${booked} is booked`;
  };
}

/** An organizer records an amount, which may be too little for a bill or enough for several. */
async function buyPass(stage, { group, list, ends }) {
  const { bot, random, teacher, members } = stage;
  const who = random.pick(
    members.filter((one) => list.rows.some(({ name, waits }) => !waits && name === shortName(one))),
  );
  if (!who) return false;
  const cents = random.between(1, random.pick([500, 30_000, 30_000]));
  const isSlip = random.chance(0.2);
  const check = await expectBooked(stage, who, isSlip ? 0 : cents);
  const amount = random.pick([euros(cents), `€${euros(cents).replace('.', ',')}`]);
  for (const text of [
    `paid ${shortName(who)} ${amount}`,
    ...(isSlip ? [`unpaid ${shortName(who)}`] : []),
  ]) {
    stage.tell(`${group.title}: /q ${text}`);
    group.first.current.say(teacher, `/q ${text}`, { topic: group.topic });
    await bot.pass(random.pick([0, 20 * SECOND]));
  }
  if (!isSlip) (group.passes ??= new Map()).set(who, (group.passes.get(who) ?? 0) + cents);
  if (ends < bot.clock.now() + LONGEST_WAIT && random.chance(0.7))
    await bot.pass(ends + MINUTE - bot.clock.now());
  return check;
}

/** By what members see: credit pays no more than was handed over, and enough of it pays every bill. */
function passFault(group) {
  const bills = chatsOf(group).flatMap(billsIn);
  const current = billsIn(group.first.current).filter(({ editable }) => editable);
  for (const [who, cents] of group.passes ?? []) {
    const isTheirs = (row) => new RegExp(`[ ‹](${shortName(who)}|@${who.username})\\b`).test(row);
    const [all, shown] = [bills, current].map((some) => billRows(...some).filter(isTheirs));
    if (total(shown.filter((row) => row.endsWith('from credit')).map(centsIn)) > cents)
      return `credit has paid more than ${who.name} handed over`;
    if (total(all.map(centsIn)) <= cents && shown.some((row) => !row.startsWith('✅')))
      return `the credit of ${who.name} has left a bill unpaid`;
  }
  return undefined;
}

async function payPart(stage, who, bill, chat, rowNow) {
  const restIn = (row) => centsIn(row.split(' · ').at(-1));
  const rest = restIn(rowNow());
  if (rest < 2) return undefined;
  const cents = stage.random.between(1, rest - 1);
  const check = await expectBooked(stage, who, cents);
  stage.tell(`${who.name} pays ${cents} of bill ${bill.id}`);
  chat.say(who, `/q paid ${euros(cents)}`, { replyTo: bill, topic: bill.topic });
  return () =>
    restIn(rowNow() ?? '€0') === rest - cents
      ? check()
      : `bill ${bill.id} should leave ${who.name} ${rest - cents}`;
}

export const money = {
  draw(random, event) {
    if (random.chance(0.6))
      event.cost = { cents: random.between(1, 9999), each: random.chance(0.3) };
  },

  lines: ({ cost }) =>
    cost
      ? [`cost: ${(cost.cents / 100).toFixed(2)} EUR${cost.each ? ' each' : ''}`, 'pay: cash']
      : [],

  async act(stage, { event, group, list, ends }) {
    const { bot, random, members } = stage;
    if (!event.cost || list.cancelled) return false;
    // In a group that shows another's bills too, an amount can go to either.
    if (!group.accepts && random.chance(0.5)) return buyPass(stage, { group, list, ends });
    if (ends > bot.clock.now() + LONGEST_WAIT) return false;
    await bot.pass(ends + MINUTE - bot.clock.now());
    const chat = group.first.current;
    const bill = billsIn(chat).findLast((one) => !one.deleted);
    const rowOf = (sign, { name }) =>
      billRows(bill).find((row) => row.startsWith(`${sign} ${name} `));
    const who = bill && members.find((member) => rowOf('▫️', member));
    if (!who) return undefined;
    if (bill.editable && random.chance(0.4))
      return payPart(stage, who, bill, chat, () => rowOf('▫️', who));
    stage.tell(`${who.name} pays bill ${bill.id}`);
    if (random.chance(0.5)) bill.react(who, '💯');
    const command = chat.say(who, '/q paid', { replyTo: bill, topic: bill.topic });
    // A bill that is too old to edit cannot show the payment, so an answer does.
    const isAnswered = () =>
      chat.sent.some(
        ({ replyTo, text }) => replyTo === command && /Recorded|owes nothing/.test(text),
      );
    const isShown = () => rowOf('✅', who) ?? (!bill.editable && isAnswered());
    return () => !isShown() && `bill ${bill.id} should show that ${who.name} has paid`;
  },

  fault(stage, { event: { cost }, group, list }, [{ text }], rows) {
    const wrongBill =
      chatsOf(group).flatMap(billsIn).map(billFault).find(Boolean) ?? passFault(group);
    if (wrongBill) return wrongBill;
    const line = /^💰 .*/mu.exec(text)?.[0];
    if (!cost || list.cancelled) return line && 'it shows a cost';
    if (!line || centsIn(line) !== cost.cents) return 'it does not show its cost';
    const [, places, share] = /among (\d+): (.*)/.exec(line) ?? [];
    if (!places) return undefined;
    const seated = new Set(rows.flatMap(({ name, waits }) => (waits ? [] : name))).size;
    if (!text.includes('\n🎲') && places < seated) return 'it has too few shares';
    return centsIn(share) !== Math.ceil(cost.cents / places) && 'it shows a wrong share';
  },
};
