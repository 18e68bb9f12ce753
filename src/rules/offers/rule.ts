/** `confirm`: a freed place is offered to the next who waits, and passes on if they do not take it. */
import { isStranger } from '../../list/people/names.js';
import { awaitsDraw, isOpen } from '../../list/phases.js';
import { knowing } from '../../list/rows.js';
import { amongWaiting, byTicket, reusing, type Seat } from '../../list/seating/gates.js';
import type { Entry, List, Occurrence } from '../../list/types.js';
import { SECOND } from '../../time.js';
import type { Rule, RuleStep } from '../rule.js';
import {
  awaitsTelling,
  isOffered,
  offerData,
  OFFERED,
  offerOf,
  passOffers,
  startOffers,
  suspendOffers,
  withOffer,
  withoutOffers,
} from './offers.js';

/**
 * Someone who has only just joined, or has had their turn, needs no asking. Someone outside Telegram
 * cannot answer.
 */
function isAsked({ knows, added, person, status }: Entry): boolean {
  const isOutside = added === true && isStranger(person) && person.username === undefined;
  return !isOutside && status !== 'done' && knows?.places === 'waits';
}

/** The seating sees a place on offer as taken. Its person still waits. */
function offering(seat: Seat, outright: boolean): Seat {
  return (before) => {
    const old = byTicket(before);
    const shown = before.map((entry) => ({
      ...entry,
      seats: entry.seats > 0 || entry.freed ? entry.seats : (offerOf(entry)?.seats ?? 0),
    }));
    const given: Entry[] = [];
    const offered: Entry[] = [];
    for (const entry of seat(shown)) {
      const { seats, ticket } = entry;
      const was = old.get(ticket);
      if (seats > 0 && was?.seats === 0 && (offerOf(was) || (!outright && isAsked(was))))
        offered.push(withOffer({ ...entry, seats: 0 }, { ...offerOf(was), seats }));
      else given.push(withOffer(entry));
    }
    return reusing(before, amongWaiting(given, offered, before));
  };
}

function tendOffers(occurrence: Occurrence, step: RuleStep): List {
  const { list, started, cancelled } = occurrence;
  if (!list.entries.some(offerOf)) return list;
  const seat = step.seatOf(occurrence);
  // At the start, a queue gives the places away, and a record of who came leaves them empty.
  if (started) return { ...list, entries: seat(withoutOffers(list).entries) };
  if (cancelled) return suspendOffers(list);
  const tended = passOffers(startOffers(occurrence, step.now, step.untold), seat, step);
  if (!awaitsDraw(occurrence) && tended.entries.some(awaitsTelling))
    step.notices.push({ kind: 'rule:offers', apart: true, expires: occurrence.starts });
  return tended;
}

export const offers: Rule = {
  isOn: ({ confirm }) => confirm !== undefined,
  data: { row: offerData },
  moments: ({ list }) =>
    list.entries.flatMap((entry) => {
      const { until, overdue } = offerOf(entry) ?? {};
      return until === undefined || overdue ? [] : { at: until, what: 'An offer in # runs out' };
    }),
  beforeSeating: (occurrence) =>
    occurrence.settings.confirm && !awaitsDraw(occurrence)
      ? occurrence.list
      : withoutOffers(occurrence.list),
  afterSeating: tendOffers,
  places: {
    gate: (seat, { settings, started, outright = false }) =>
      settings.confirm && !started ? offering(seat, outright) : seat,
    reserved: (entry) => offerOf(entry)?.seats ?? 0,
    accept(entry, at) {
      const offer = offerOf(entry);
      // Telegram dates a reaction to the second. A yes with no time takes even an untold offer.
      if (!offer || (at < Infinity && at + SECOND <= (offer.toldAt ?? Infinity))) return entry;
      return withOffer(knowing({ ...entry, seats: offer.seats }, { places: undefined }));
    },
  },
  post: {
    signs: [OFFERED],
    lines: (occurrence, { words }) => [
      isOpen(occurrence) &&
        occurrence.list.entries.some(isOffered) &&
        `${OFFERED} ${words.offers.onOffer(occurrence.settings.reactions.join)}`,
    ],
    row: (entry) => (isOffered(entry) ? OFFERED : undefined),
  },
  report: {
    person: (entry, status) =>
      status === 'waiting' && isOffered(entry)
        ? { status: 'offered', label: 'offered a place' }
        : {},
    status: ({ settings }, rows) =>
      settings.confirm ? { offered: rows.filter(isOffered).length } : {},
    describe: ({ offered }) => (offered ? [`${Number(offered)} offered a place`] : []),
  },
};
