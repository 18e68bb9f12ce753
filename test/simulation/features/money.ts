/** Dates that cost something, their bills, and people who pay in two ways at once. */
import { MINUTE } from '../../../src/time.js';
import { billRows, billsIn } from '../../support/bills.js';
import { chatsOf } from '../shown.js';

const LONGEST_WAIT = 90 * MINUTE;

const centsIn = (text) => Math.round(100 * Number(/€([\d.]+)/.exec(text)[1]));

function billFault(bill, index, all) {
  const [title, sum] = bill.text.split('\n');
  if (all.slice(0, index).some(({ text }) => text.startsWith(`${title}\n`)))
    return `${title} was sent twice`;
  if (bill.notified.length > 0) return `${title} pinged someone`;
  if (bill.text.includes('to get back')) return `${title} counts a payment twice`;
  if (/ \(\d+\)$/.test(title)) return undefined;
  const pages = [bill, ...all.filter(({ text }) => text.startsWith(`${title} (`))];
  const charged = billRows(...pages).reduce((total, row) => total + centsIn(row), 0);
  return sum.includes('split') && charged < centsIn(sum) && `${title} does not cover its cost`;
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
    if (!event.cost || list.cancelled || ends > bot.clock.now() + LONGEST_WAIT) return false;
    await bot.pass(ends + MINUTE - bot.clock.now());
    const chat = group.first.current;
    const bill = billsIn(chat).findLast((one) => !one.deleted);
    const rowOf = (sign, { name }) =>
      billRows(bill).find((row) => row.startsWith(`${sign} ${name} `));
    const who = bill && members.find((member) => rowOf('▫️', member));
    if (!who) return undefined;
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
    const wrongBill = chatsOf(group).flatMap(billsIn).map(billFault).find(Boolean);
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
