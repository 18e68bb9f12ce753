/** The offer that a row holds, from when it is made until it is taken or passed on. */
import { z } from 'zod';
import { withEach } from '../../list/rows.js';
import { limited, type Seat } from '../../list/seating/gates.js';
import type { Entry, List, Occurrence } from '../../list/types.js';
import { MINUTE } from '../../time.js';
import { ruleData } from '../data.js';
import type { RuleStep } from '../rule.js';

/** Freed places that are set aside for someone. Their time runs only once their message is sent. */
const Offer = z.object({
  seats: z.number(),
  toldAt: z.number().optional(),
  until: z.number().optional(),
  /** The time has run out, and nobody else could take the places. */
  overdue: z.boolean().optional(),
});
type Offer = z.infer<typeof Offer>;

/** `letPass`: an earlier offer of theirs went unanswered. */
export const offerData = ruleData(
  'offers',
  z.object({ open: Offer.optional(), letPass: z.boolean().optional() }),
  'names nobody',
);

export const offerOf = (entry: Entry): Offer | undefined => offerData.of(entry)?.open;

export function withOffer(
  entry: Entry,
  open?: Offer,
  letPass = offerData.of(entry)?.letPass,
): Entry {
  const data = { ...(open && { open }), ...(letPass && { letPass }) };
  return offerData.set(entry, open || letPass ? data : undefined);
}

export const OFFERED = '📩';
const SHORTEST = 5 * MINUTE;

export const isOffered = (entry: Entry): boolean =>
  offerOf(entry)?.toldAt !== undefined && entry.leftAt === undefined;

export const awaitsTelling = (entry: Entry): boolean =>
  offerOf(entry) !== undefined && !isOffered(entry) && entry.leftAt === undefined;

/** Changes the offers that there are. */
const withOffers = (list: List, change: (offer: Offer, entry: Entry) => Offer | undefined): List =>
  withEach(list, (entry) => {
    const offer = offerOf(entry);
    return offer ? withOffer(entry, change(offer, entry)) : entry;
  });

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

const claimed = (entry: Entry) => entry.seats + (offerOf(entry)?.seats ?? 0);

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
export function passOffers(before: List, seat: Seat, step: RuleStep): List {
  const { checkedAt } = step;
  const list = withOffers(before, (offer) =>
    !offer.overdue && (offer.until ?? Infinity) <= checkedAt ? { ...offer, overdue: true } : offer,
  );
  // An answer may have come since the last reading.
  if (checkedAt === -Infinity) return list;
  const seatOthers = limited(seat, (one) =>
    offerData.of(one)?.letPass && claimed(one) === 0 ? 0 : Infinity,
  );
  let { entries } = list;
  // Those who share a row pass theirs on at once, since the next row may need all of those places.
  for (const row of step.byRow(entries.filter((one) => isOffered(one) && offerOf(one)?.overdue))) {
    const silent = entries.filter((entry) => row.some(({ ticket }) => ticket === entry.ticket));
    const others = entries.filter((entry) => !silent.includes(entry));
    const passed = seatOthers([...others, ...silent.map((one) => withOffer(one, undefined, true))]);
    if (anyGains(others, passed)) entries = seat(passed);
  }
  return entries === list.entries ? list : { ...list, entries };
}
