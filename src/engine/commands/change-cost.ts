/** `/q change` on a list that has ended, which can only correct what the date cost. */
import { isDeepStrictEqual } from 'node:util';
import { applyChange, plannedOf } from '../../list/date-change.js';
import { hasPayments } from '../../list/money/dues.js';
import { placesOf } from '../../list/money/shares.js';
import { costText } from '../../render/money.js';
import { changeList } from '../mutations/change-date.js';
import { isEditable } from '../state/bills.js';
import { changeAsked } from '../typed/change.js';
import { keyIn, oneKeyALine } from '../typed/keys.js';
import { refuse } from '../typed/refusal.js';
import { INFO } from './answers.js';
import type { Effect, ListCall } from './call.js';

export function changeCost(call: ListCall, typed: string): Effect {
  const { tx, occurrence, words, locale } = call;
  const { id, groupId, changed, settings } = occurrence;
  const lines = typed.split('\n').filter((line) => line.trim() !== '');
  const keys = lines.flatMap(oneKeyALine).map(keyIn);
  if (keys.length === 0 || keys.some((key) => key !== 'cost' && key !== 'pay'))
    refuse(settings.cost ? words.money.onlyCost : words.reply.over);

  const planned = plannedOf(occurrence);
  const current = { ...applyChange(planned, changed?.change), posted: true, groupId };
  const change = changeAsked(tx.state, call, typed, current, changed?.change);
  const next = applyChange(planned, change).settings;
  if (isDeepStrictEqual(next, current.settings)) refuse(words.dates.same);
  const bill = tx.state.bills[id];
  if (bill && next.cost && next.cost.currency.code !== bill.currency.code && hasPayments(bill))
    refuse(words.money.otherCurrency(bill.currency.code));
  changeList(tx, occurrence, change);

  const here = bill?.messages.filter((message) => message.groupId === call.groupId) ?? [];
  if (here.every((message) => isEditable(tx, message))) return {};
  const cost = next.cost && costText(next.cost, placesOf(bill?.payers ?? []), locale.language);
  return { answer: { text: `${INFO} ${cost ? words.money.recorded(cost) : words.money.free}` } };
}
