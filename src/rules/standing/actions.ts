/** Listing people by their standing sign-ups, and ending those that are no longer used. */
import { tell } from '../../engine/mutations/announcements.js';
import { setList } from '../../engine/mutations/set-list.js';
import { goneFrom } from '../../engine/reading/who-is-gone.js';
import { datesBefore, eventOf, isSameEvent } from '../../engine/state/earlier-lists.js';
import { occurrencesOf } from '../../engine/state/lookup.js';
import type { Tx } from '../../engine/state/transactions.js';
import { signUpsOf } from '../../history/standings.js';
import { WORDS } from '../../languages/index.js';
import { isSamePerson, isStranger } from '../../list/people/names.js';
import { withEach } from '../../list/rows.js';
import { bondOf } from '../../list/shared-rows.js';
import type { Entry } from '../../list/types.js';
import { hasDeclined, hasStakes, takesUnasked, withTies, withUnasked } from '../../list/unasked.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { RuleActions } from '../rule-actions.js';
import { alwaysCommand } from './always.js';
import {
  dealtWith,
  isStanding,
  MOST_ABSENCES,
  STANDING,
  standingRow,
  type SignUp,
} from './rule.js';
import { seenFrom, signUpsFor, storeSignUps } from './sign-ups.js';

const isOf =
  ({ person }: SignUp) =>
  (row: Pick<Entry, 'person'>) =>
    isSamePerson(row.person, person);

/** Saying no, or waiting in vain, is no absence and does not make up for one. */
function hasLapsed(signUp: SignUp, earlier: OccurrenceRecord[]): boolean {
  const came = earlier
    .filter(({ ended, cancelled, starts }) => ended && !cancelled && starts > signUp.since)
    .flatMap((list) => {
      const own = signUpsOf(list, list.ends).filter(isOf(signUp));
      if (own.some(({ attended }) => attended)) return true;
      return own.some(({ status }) => status === 'absent') ? false : [];
    });
  return came.length >= MOST_ABSENCES && !came.slice(0, MOST_ABSENCES).includes(true);
}

/** The next date is often posted before the last absence, so they come off what is posted too. */
function lapse(tx: Tx, occurrence: OccurrenceRecord, lapsed: SignUp[], causedAt: number): void {
  const { groupId } = occurrence;
  const isLapsed = (entry: Entry) =>
    entry.unasked && isStanding(entry) && lapsed.some((one) => isOf(one)(entry));
  for (const other of occurrencesOf(tx.state, groupId)) {
    const { id, list, started } = other;
    if (started || !isSameEvent(tx.state, groupId, eventOf(other), eventOf(occurrence))) continue;
    const people = (dealtWith.of(list) ?? []).filter(
      (person) => !list.entries.some((row) => isLapsed(row) && isSamePerson(row.person, person)),
    );
    const entries = list.entries.filter((entry) => !isLapsed(entry));
    setList(tx, id, dealtWith.set({ ...list, entries }, people));
  }
  for (const copy of occurrence.copies.filter(({ withdrawn }) => !withdrawn)) {
    const people = lapsed.flatMap(({ person, via }) => (via === copy.groupId ? person : []));
    const say = (names: string) => WORDS[copy.language].standing.lapsed(names, MOST_ABSENCES);
    // The post may not be out yet.
    if (people.length > 0)
      tell(tx, occurrence, copy, [{ people, say }], { replyTo: undefined, causedAt });
  }
}

/** Those who are still to be listed. A list that is closed, or began before they asked, takes none. */
function dueOn(occurrence: OccurrenceRecord, all: SignUp[]): SignUp[] {
  const { list, closed, starts, copies } = occurrence;
  return all.filter(
    ({ person, since, via }) =>
      !closed &&
      since <= starts &&
      copies.some(({ groupId, withdrawn }) => groupId === via && !withdrawn) &&
      !dealtWith.of(list)?.some((one) => isSamePerson(one, person)),
  );
}

function enlist(tx: Tx, occurrence: OccurrenceRecord, due: SignUp[], earlier: OccurrenceRecord[]) {
  const { id, settings } = occurrence;
  let { list } = occurrence;
  const moved: { from: Entry; to: Entry }[] = [];
  for (const signUp of due) {
    if (list.entries.some(isOf(signUp)) || hasDeclined(list, signUp.person)) continue;
    // Their last row has their newest name, their account if they were named without one, and their role.
    const last = earlier.flatMap((one) => one.list.entries).find(isOf(signUp));
    const isKnown = last && !isStranger(last.person) && last.person.accessHash !== undefined;
    list = withUnasked(list, settings, {
      person: isKnown ? last.person : signUp.person,
      via: signUp.via,
      wants: last?.wants,
      joinedAt: tx.clock.now(),
      unasked: signUp.warned ? 'told' : 'untold',
    });
    const { tickets } = list;
    list = withEach(list, (row) => (row.ticket === tickets ? standingRow.set(row, true) : row));
    const to = list.entries.at(-1);
    if (last && to) moved.push({ from: last, to });
  }
  // Partners stay together, unless that could move back one who is listed already or may be carried over.
  const bonds = moved.map(({ from }) => bondOf(from));
  const staysTied = (bond: string | undefined) =>
    bonds.indexOf(bond) < bonds.lastIndexOf(bond) &&
    occurrence.list.entries.every((row) => bondOf(row) !== bond);
  if (earlier.every(({ ended, cancelled }) => ended || cancelled))
    list = withTies(
      list,
      moved.filter((_, at) => staysTied(bonds[at])),
    );
  const people = [...(dealtWith.of(list) ?? []), ...due.map(({ person }) => person)];
  setList(tx, id, dealtWith.set(list, people));
}

export const standingActions: RuleActions = {
  commands: { always: alwaysCommand },
  async prepare(ctx, occurrence) {
    const { id, groupId, started } = occurrence;
    const event = eventOf(occurrence);
    const asked = signUpsFor(ctx.state, groupId, event);
    if (asked.length === 0 || !takesUnasked(occurrence, ctx.clock.now())) return undefined;
    if (started && dueOn(occurrence, asked).length === 0) return undefined;
    const earlier = await datesBefore(ctx, occurrence);
    const gone = await goneFrom(ctx, occurrence, dueOn(occurrence, asked));
    return (tx) => {
      const all = signUpsFor(tx.state, groupId, event).filter(
        ({ person }) => !gone.includes(person.id),
      );
      const lapsed = all.filter((one) => hasLapsed(one, earlier));
      const endedAt = earlier.find(({ ended }) => ended)?.ends ?? 0;
      if (lapsed.length > 0) lapse(tx, occurrence, lapsed, endedAt);
      const kept = all.filter((one) => !lapsed.includes(one));
      const current = tx.state.occurrences[id];
      const due = current ? dueOn(current, kept) : [];
      if (current && due.length > 0) enlist(tx, current, due, earlier);
      // They follow the event through an edit, and the list tells them of any stakes.
      const own = kept.map((one) => ({
        ...one,
        event: event.key === undefined ? one.event : event,
        warned: one.warned || (due.includes(one) && hasStakes(occurrence.settings)),
      }));
      storeSignUps(tx, groupId, event, own);
    };
  },
  me: {
    foot({ known, groupId, message, words }) {
      const names = seenFrom(known.state, groupId)
        .filter(({ person }) => isSamePerson(person, message.from))
        .map(({ event }) => event.name);
      return names.length > 0 ? [`${STANDING} ${words.standing.yours(names.join(', '))}`] : [];
    },
  },
};
