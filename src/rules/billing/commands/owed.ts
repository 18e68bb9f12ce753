import { INFO } from '../../../engine/commands/answers.js';
import type { Answer, BillCall } from '../../../engine/commands/call.js';
import { changesBills, withList } from '../../../engine/commands/command.js';
import { asTerms } from '../../../engine/commands/parameters.js';
import { answerReason } from '../../../engine/commands/reply.js';
import { enqueue } from '../../../engine/mutations/outbox.js';
import { billsIn } from '../../../engine/state/bills.js';
import { accountsIn, creditsIn } from '../../../engine/state/credit.js';
import { namingOf } from '../../../engine/typed/person.js';
import { refuse } from '../../../engine/typed/refusal.js';
import { textOf, type Term } from '../../../engine/typed/terms.js';
import { says } from '../../../engine/typed/words.js';
import { creditsOf, debtsOf, isDebtOf, totalsOf, type Debt } from '../../../history/debts.js';
import { identityOf } from '../../../list/people/names.js';
import { dateOf } from '../../../render/dates.js';
import { shownName } from '../../../render/direction.js';
import { nameAmong } from '../../../render/label.js';
import { mentioning } from '../../../render/mentions.js';
import { amountText, COST_SIGN, payLines } from '../../../render/money.js';
import { HOUR } from '../../../time.js';
import { organized, runs } from './accounts.js';
import { payerNamed } from './payers.js';
import { balanceLines } from './receipt.js';

const MOST_LISTED = 50;
const ROOM_FOR_LINES = 3400;
/** Ten messages. */
const MOST_REMINDED = 50;
const BETWEEN_REMINDERS = HOUR;

const sumText = ({ amount, currency }: Pick<Debt, 'amount' | 'currency'>, { locale }: BillCall) =>
  amountText(Math.abs(amount), currency, locale.language);

/** As many as there is room for, and the sender's own in any case. */
function rowsOf(debts: Debt[], room: number, call: BillCall): string[] {
  const { message, words } = call;
  const { money } = words;
  const people = [...new Map(debts.map(({ person }) => [identityOf(person), person])).values()];
  let left = room;
  const shown = debts.filter((debt, index) => {
    left -= shownName(debt.person).length + sumText(debt, call).length + money.over('').length;
    return (index < MOST_LISTED && left > 0) || isDebtOf(debt, message.from);
  });
  const rows = shown.map((debt) => {
    const person = people.find((one) => identityOf(one) === identityOf(debt.person));
    const [name, amount] = [nameAmong(person ?? debt.person, people), sumText(debt, call)];
    return `${name}: ${debt.amount > 0 ? amount : money.over(amount)}`;
  });
  const more = debts.length - shown.length;
  return more > 0 ? [...rows, words.poll.more(more)] : rows;
}

function listing(debts: Debt[], credits: Debt[], call: BillCall): Answer {
  const { money, credit } = call.words;
  const rows = rowsOf(
    debts.filter(({ amount }) => amount > 0),
    ROOM_FOR_LINES,
    call,
  );
  const back = rowsOf(
    debts.filter(({ amount }) => amount < 0),
    ROOM_FOR_LINES - rows.join().length,
    call,
  );
  const totals = totalsOf(debts).map((total) => sumText(total, call));
  const total = `${money.total}: ${totals.join(' + ')}`;
  const owed =
    totals.length === 0
      ? [`${INFO} ${money.nobodyOwes}`, ...back]
      : [
          `${INFO} ${money.owedHead}`,
          ...rows,
          '',
          total,
          ...(back.length > 0 ? ['', ...back] : []),
        ];
  const ahead = rowsOf(credits, ROOM_FOR_LINES - owed.join().length, call);
  return { text: [...owed, ...(ahead.length > 0 ? ['', credit.head, ...ahead] : [])].join('\n') };
}

function withKnownSince({ text }: Answer, { tx, groupId, locale, words }: BillCall): Answer {
  const since = tx.state.groups[groupId]?.knownSince;
  const caveat = since === undefined ? [] : [words.money.knownSince(dateOf(since, locale))];
  return { text: [text, ...caveat].join('\n\n') };
}

function remind(call: BillCall): void {
  const { tx, groupId, message, locale, words } = call;
  const now = tx.clock.now();
  const bills = organized(billsIn(tx.state, groupId), call);
  if (bills.some(({ remindedAt }) => now - (remindedAt?.[groupId] ?? 0) < BETWEEN_REMINDERS))
    refuse(words.money.reminded);
  const credits = creditsIn(tx.state, groupId).filter((credit) => runs(call, credit));
  const debts = debtsOf([...credits, ...bills])
    .filter(({ amount, via }) => amount > 0 && via === groupId)
    .slice(0, MOST_REMINDED);
  if (debts.every(({ person }) => (person.accessHash ?? person.username) === undefined))
    refuse(words.money.nobodyToRemind);

  const sentences = debts.map(({ person, amount, currency }) => ({
    people: [person],
    say: (name: string) => `${name}: ${amountText(amount, currency, locale.language)}`,
  }));
  const how = [...payLines(bills.at(-1)?.settings.pay), words.money.remind];
  const foot = { people: [], say: () => `\n${how.join('\n')}` };
  const messages = mentioning(`${COST_SIGN} ${words.money.owedHead}`, [...sentences, foot]);
  for (const [index, text] of messages.entries()) {
    const place = { groupId, replyTo: message.id, topicId: message.topicId };
    const reason = `${answerReason(call)}:${index}`;
    enqueue(tx, { ...text, ...place, reason, kind: 'notice', expires: now + BETWEEN_REMINDERS });
  }
  tx.edit((state) => {
    for (const { id, remindedAt } of bills)
      Object.assign(state.bills[id] ?? {}, { remindedAt: { ...remindedAt, [groupId]: now } });
  });
}

function standingOf(name: Term[], call: BillCall): Answer {
  const person = namingOf(name).isMe
    ? call.message.from
    : payerNamed(name, { ...call, listId: undefined });
  const lines = balanceLines(call.tx.state, person, call).map(
    (line) => `${shownName(person)}: ${line}`,
  );
  return { text: `${INFO} ${lines.join('\n') || call.words.money.owesNothing(shownName(person))}` };
}

export const owedCommand = changesBills({
  who: 'anyone',
  inShortHelp: withList(({ settings }) => settings.cost !== undefined),
  takes: [asTerms({ label: '[NAME | remind]', fit: () => 'maybe' })],
  run(call, terms) {
    const reminds = says(textOf(terms), 'remind');
    if (terms.length > 0 && !reminds && !says(textOf(terms), 'all', 'everyone'))
      return withKnownSince(standingOf(terms, call), call);
    const accounts = accountsIn(call.tx.state, call.groupId);
    const debts = debtsOf(accounts, call.groupId).filter(({ amount }) => amount !== 0);
    if (!reminds || debts.length === 0)
      return withKnownSince(listing(debts, creditsOf(accounts, call.groupId), call), call);
    remind(call);
    return undefined;
  },
});
