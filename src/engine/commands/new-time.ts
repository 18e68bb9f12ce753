/** `/q move to Thursday, no light`, put as the `when:` that `/q change` takes, and its reason. */
import { has } from '../../config/values/tokens.js';
import { clipped } from '../../render/head.js';
import { DAY } from '../../time.js';
import { daysNamed, dayTokens } from '../typed/day.js';
import { keyIn } from '../typed/keys.js';
import { hintsAt, type Choice } from '../typed/list-choice.js';
import { refuse } from '../typed/refusal.js';
import { shiftIn } from '../typed/shift.js';
import { echo, textOf, trimmed, withoutPoliteness, type Term } from '../typed/terms.js';
import { leading, says, trailing } from '../typed/words.js';
import { openLists } from './answers.js';
import type { Call } from './call.js';
import {
  chosenIn,
  cutsOf,
  isFromTo,
  isWhen,
  keyed,
  keyTerm,
  LONGEST,
  NEW_LINE,
  spaced,
} from './change-terms.js';
import { choosableIn, datesAhead, matches } from './choosable.js';
import { couldBeDate, couldBePeople, quotedReason } from './reason.js';

const DASH = /^[-–—]$/;

/** `8` and `Friday 8` leave open which hour is meant. */
function isBareHour(terms: Term[], call: Call): boolean {
  if (!/^(?:[1-9]|1\d|2[0-3])$/.test(terms.at(-1)?.text ?? '')) return false;
  const day = terms.slice(0, -1);
  if (day.length === 0) return true;
  const isDay = !/\d/.test(textOf(day)) && isWhen(day, call) && !couldBePeople(day, call);
  return isDay && !isWhen(terms, call);
}

/** `Padel 1 hour later`. */
function withShift(terms: Term[], call: Call) {
  for (const at of terms.keys()) {
    const when = terms.slice(at);
    const choice = shiftIn(textOf(when)) && chosenIn(terms.slice(0, at), call);
    if (choice) return { choice, when };
  }
  return undefined;
}

/** `Padel to Thursday`, or `from Tue to Thu 20:00`. */
function withTo(terms: Term[], call: Call) {
  for (const [at, { text }] of terms.entries()) {
    const [led, when] = [terms.slice(0, at), terms.slice(at + 1)];
    const before = led.slice(0, at - trailing(led, 'back'));
    const choice = says(text, 'to') && !/^[-–]$/.test(text) && chosenIn(before, call);
    if (!choice || !(isWhen(when, call) || isBareHour(when, call))) continue;
    // In "четверг в 10:00", the day and the time belong together.
    const isAt = has(dayTokens(textOf(terms.slice(at, at + 2))), 'at');
    if (!(isAt && choice.isOn)) return { choice, when };
  }
  return undefined;
}

/** `Padel Thu 10:00` is a new time for Thursday's date if there is one, and else a new day. */
function withBareTime(terms: Term[], call: Call) {
  const at = cutsOf(terms).find((cut) => {
    const choice = chosenIn(terms.slice(0, cut), call);
    return choice && !choice.isOn && isWhen(terms.slice(cut), call) && !isFromTo(terms.slice(cut));
  });
  const choice = at === undefined ? undefined : chosenIn(terms.slice(0, at), call);
  if (!choice) return undefined;
  const when = terms.slice(at);
  const today = choosableIn(call);
  const dayIn = (cut: number) => {
    const text = textOf(when.slice(0, cut));
    return has(dayTokens(text), 'time') ? undefined : daysNamed(text, today);
  };
  const isTime = (cut: number) => cut === when.length || isWhen(when.slice(cut), call);
  const cut = cutsOf(when).findLast(
    (one) => dayIn(one) && isTime(one) && !/^\d\d?\.\d\d$/.test(when[one - 1]?.text ?? ''),
  );
  const isOn = cut === undefined ? undefined : dayIn(cut)?.isOn;
  if (!isOn || call.message.replyTo !== undefined) return { choice, when };

  const isSoon = (starts: number) => starts < today.now + 7 * DAY || !isOn(starts - 7 * DAY);
  const own = datesAhead(call).filter(
    (date) => matches({ ...choice, isOn }, date) && isSoon(date.starts),
  );
  if (own.length === 0) return { choice, when };
  const hasRival = openLists(call).some(
    (list) =>
      !list.poll &&
      matches(choice, list) &&
      own.every(({ settings }) => settings.name !== list.settings.name),
  );
  if (cut === when.length) refuse(call.words.dates.sayWhat);
  if (hasRival) refuse(call.words.dates.whichDay(echo(when)));
  return { choice: { terms: [...choice.terms, ...when.slice(0, cut)] }, when: when.slice(cut) };
}

const timeIn = (terms: Term[], call: Call) =>
  withShift(terms, call) ?? withTo(terms, call) ?? withBareTime(terms, call);

/** `to 8pm, the pitch is booked`. With nothing between the two, only a "to" shows that a time is meant. */
function withRest(terms: Term[], call: Call) {
  for (const [at, { kind, text }] of [...terms.entries()].slice(1).reverse()) {
    const [head, rest] = [terms.slice(0, at), trimmed(terms.slice(at))];
    if (head.at(-1)?.kind === 'break' || DASH.test(head.at(-1)?.text ?? '')) continue;
    const isApart =
      kind !== 'word' || DASH.test(text) || text.startsWith('(') || leading(rest, 'because') > 0;
    const found = withShift(head, call) ?? withTo(head, call);
    // In "to Friday, Thursday is bad", the second day belongs to the reason.
    const endsLate = head.at(-2)?.kind === 'break' && !/\d/.test(head.at(-1)?.text ?? '');
    if (found && (isApart || !(endsLate || couldBePeople(found.when, call))))
      return { ...found, head, rest, isApart };
    const bare = isApart && !couldBePeople(rest.slice(0, 1), call) && withBareTime(head, call);
    if (bare) return { ...bare, head, rest, isApart };
  }
  return undefined;
}

/** Offers the commands that the words can stand for. */
const offer = ({ words, word }: Call, endings: string[]): never =>
  refuse(
    [words.reply.meant, ...endings.map((one) => `/q ${word} ${clipped(one, 400)}`)].join('\n'),
  );

/** The lines after the new time: more keys, or a reason that can be nothing else. */
function linesAfter(
  { head, rest, isApart }: { head: Term[]; rest: Term[]; isApart: boolean },
  call: Call,
): Term[] {
  const text = textOf(rest);
  if (rest[0]?.kind === 'word' && keyIn(text)) return [NEW_LINE, ...rest];
  const plain = rest.filter(({ kind }) => kind !== 'quoted');
  const tokens = dayTokens(textOf(plain));
  const isDoubtful =
    !isApart ||
    /[\d?]/.test(textOf(plain)) ||
    (tokens.length > 0 && !has(tokens, 'unknown')) ||
    has(tokens, 'time') ||
    /^\p{Lu}/u.test(keyed(plain)?.rest[0]?.text ?? '') ||
    couldBeDate(plain, [], true, call) ||
    choosableIn(call).names.some((name) => hintsAt(plain, name));
  const reason = quotedReason(rest);
  if (isDoubtful) offer(call, [`${textOf(head)} ${reason}`]);
  return [NEW_LINE, { kind: 'word', text: reason, typed: reason }];
}

/** The date and the new time, in the words of `/q move` or `/q change`. */
export function newTimeIn(
  call: Call,
): { choice: Choice; terms: Term[]; hasDay: boolean } | undefined {
  const terms = withoutPoliteness(call.terms);
  if (terms.length > LONGEST) return undefined;
  const whole = timeIn(terms, call);
  const split = whole ? undefined : withRest(terms, call);
  const { choice, when = [] } = whole ?? split ?? {};
  if (!choice) return undefined;
  if (isBareHour(when, call)) {
    const hour = Number(when.at(-1)?.text);
    const lead = textOf((split?.head ?? terms).slice(0, -1));
    const reason = split ? ` ${quotedReason(split.rest)}` : '';
    const hours = hour < 12 ? [hour, hour + 12] : [hour];
    offer(
      call,
      hours.map((one) => `${lead} ${String(one).padStart(2, '0')}:00${reason}`),
    );
  }
  const more = split ? linesAfter(split, call) : [];
  const hasDay = has(dayTokens(textOf(when)), 'weekdays', 'date', 'near', 'period');
  return { choice, hasDay, terms: [...choice.terms, keyTerm('when'), ...spaced(when), ...more] };
}

export const hasKey = (terms: Term[]) =>
  terms.some((_, at) => keyIn(textOf(terms.slice(at))) !== undefined);

/** `when: Fri 20:00, the pitch is booked`, with the reason on a line of its own. */
export function withReasonApart(terms: Term[], call: Call): Term[] | undefined {
  const from = terms.findIndex(({ text }) => text.endsWith(':') && keyIn(text) === 'when') + 1;
  const value = terms.slice(from);
  if (from === 0 || textOf(terms).includes('\n') || hasKey(value) || isWhen(value, call))
    return undefined;
  const at = value.findLastIndex(
    ({ kind }, cut) => kind !== 'word' && isWhen(value.slice(0, cut), call),
  );
  if (at < 1) return undefined;
  const head = trimmed(terms.slice(0, from + at));
  return [...head, ...linesAfter({ head, rest: trimmed(value.slice(at)), isApart: true }, call)];
}
