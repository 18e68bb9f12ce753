/** `confirm`: a freed place is offered to the next who waits, and passes on if they do not take it. */
import { MINUTE, SECOND } from '../time.js';
import { limited, type Seat } from './seating/gates.js';
import { isStranger } from './people/names.js';
import type { Entry, List, Occurrence, Offer } from './types.js';

const SHORTEST = 5 * MINUTE;

/**
 * Someone who has only just joined, or has had their turn, needs no asking. Someone outside Telegram
 * cannot answer.
 */
export function isAsked({ knows, added, person, status }: Entry): boolean {
  const isOutside = added === true && isStranger(person) && person.username === undefined;
  return !isOutside && status !== 'done' && knows === 'waits';
}

export const isOffered = ({ offer, leftAt }: Entry): boolean =>
  offer?.toldAt !== undefined && leftAt === undefined;

export const awaitsTelling = ({ offer, leftAt }: Entry): boolean =>
  offer !== undefined && offer.toldAt === undefined && leftAt === undefined;

/** The entry with the places that it was offered, which is no news to its person. */
export const withOfferTaken = (entry: Entry): Entry =>
  entry.offer ? { ...entry, seats: entry.offer.seats, offer: undefined, knows: undefined } : entry;

/** Whether a sign-up at this time is an answer. Telegram dates it to the second. */
export const answersOffer = ({ offer }: Entry, at: number): boolean =>
  at + SECOND > (offer?.toldAt ?? Infinity);

/** Changes the offers that there are. Returns the same list if that changes none. */
function withOffers(list: List, change: (offer: Offer, entry: Entry) => Offer | undefined): List {
  const entries = list.entries.map((entry) => {
    const offer = entry.offer && change(entry.offer, entry);
    return offer === entry.offer ? entry : { ...entry, offer };
  });
  return entries.every((entry, at) => entry === list.entries[at]) ? list : { ...list, entries };
}

export const withoutOffers = (list: List): List => withOffers(list, () => undefined);

/** Keeps the places aside, to be offered anew if a cancelled list comes back. */
export const suspendOffers = (list: List): List =>
  withOffers(list, (offer) => (offer.toldAt === undefined ? offer : { seats: offer.seats }));

/** The time for an answer is at most half of what is left, so that the next person has time too. */
export function deadline({ settings: { confirm = 0 }, starts }: Occurrence, now: number): number {
  const time = Math.min(confirm, Math.max(SHORTEST, (starts - now) / 2));
  return Math.min(starts, Math.ceil((now + time) / MINUTE) * MINUTE);
}

/** Marks the offers of those who are being told now. Their time does not run yet. */
export const announceOffers = (list: List, told: Entry[], now: number): List =>
  withOffers(list, (offer, entry) => (told.includes(entry) ? { ...offer, toldAt: now } : offer));

/** Starts the time of announced offers, but for the tickets whose message is still `unsent`. */
export const startOffers = (occurrence: Occurrence, now: number, unsent: number[] = []): List =>
  withOffers(occurrence.list, (offer, { ticket }) =>
    offer.toldAt !== undefined && offer.until === undefined && !unsent.includes(ticket)
      ? { ...offer, until: deadline(occurrence, now) }
      : offer,
  );

/** The times at which offers run out. */
export const offerEnds = ({ entries }: List): number[] =>
  entries.flatMap(({ offer }) => (offer?.overdue ? [] : (offer?.until ?? [])));

const claimed = ({ seats, offer }: Entry) => seats + (offer?.seats ?? 0);

/** Whether someone has gained a place, or the role or time that they waited to switch to. */
function anyGains(before: Entry[], after: Entry[]): boolean {
  const old = new Map(before.map((entry) => [entry.ticket, entry]));
  return after.some((entry) => {
    const was = old.get(entry.ticket) ?? entry;
    return claimed(entry) > claimed(was) || (claimed(entry) > 0 && entry.part !== was.part);
  });
}

/**
 * Passes on the offers that had run out by `checkedAt`. One that nobody else can take stays where it
 * is. It never goes back to someone who let one pass, or two silent people would be asked for ever.
 */
export function passOffers(before: List, seat: Seat, checkedAt: number): List {
  const list = withOffers(before, (offer) =>
    !offer.overdue && (offer.until ?? Infinity) <= checkedAt ? { ...offer, overdue: true } : offer,
  );
  // An answer may have come since the last reading.
  if (checkedAt === -Infinity) return list;
  const seatOthers = limited(seat, (one) => (one.letPass && claimed(one) === 0 ? 0 : Infinity));
  let { entries } = list;
  for (const { ticket } of list.entries.filter((one) => isOffered(one) && one.offer?.overdue)) {
    const silent = entries.find((entry) => entry.ticket === ticket);
    if (!silent) continue;
    const others = entries.filter((entry) => entry !== silent);
    const passed = seatOthers([...others, { ...silent, offer: undefined, letPass: true }]);
    if (anyGains(others, passed)) entries = seat(passed);
  }
  return entries === list.entries ? list : { ...list, entries };
}
