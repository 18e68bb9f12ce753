/** Who has a place in which part. Nobody loses or changes one because of other people. */
import { partyOf, seatsTaken } from '../rows.js';
import type { Entry } from '../types.js';
import { nearestFirst, partOf, partsOf, type Part, type Parted } from './parts.js';
import { slotAt } from './slots.js';

/** The places granted so far. Within a part, people stand in the order in which they got theirs. */
class Places {
  readonly held = new Map<Entry, { part: Part; seats: number }>();
  private readonly taken = new Map<Part, number>();

  /** What is left of the list's capacity. Below zero if it holds too many. */
  constructor(public free: number) {}

  /** Takes back what the entry has, and gives it this instead. */
  set(entry: Entry, part: Part | undefined, seats: number): void {
    const old = this.held.get(entry);
    if (old) this.count(old.part, -old.seats);
    if (old?.part !== part || seats <= 0) this.held.delete(entry);
    if (!part || seats <= 0) return;
    this.held.set(entry, { part, seats });
    this.count(part, seats);
  }

  private count(part: Part, seats: number): void {
    this.taken.set(part, (this.taken.get(part) ?? 0) + seats);
    this.free -= seats;
  }

  seatsOf(entry: Entry): number {
    return this.held.get(entry)?.seats ?? 0;
  }

  freeIn(part: Part): number {
    return part.places - (this.taken.get(part) ?? 0);
  }

  /** Gives a party a place in the first of `parts` where it fits. */
  join(entry: Entry, parts: Part[]): boolean {
    const has = this.seatsOf(entry);
    // A party that is larger than the part could never fit, so its guests wait.
    const needs = (part: Part) => Math.min(has || partyOf(entry), part.places);
    const part = parts.find(
      (one) => !one.passed && needs(one) <= Math.min(this.freeIn(one), this.free + has),
    );
    if (part) this.set(entry, part, needs(part));
    return part !== undefined;
  }
}

const wanted = ({ wants }: Entry, parts: Part[]) =>
  wants === undefined ? undefined : parts.find(({ id }) => id === wants);

/** Takes places from the last to come, where an edit has left too few. */
function makeFit(places: Places): void {
  for (const [entry, { part, seats }] of [...places.held].reverse()) {
    if (!part.passed) places.set(entry, part, seats + Math.min(0, places.freeIn(part)));
  }
  // Someone whom an organizer put in is the last to go.
  const lastFirst = [...places.held].sort(
    ([a], [b]) => Number(a.admitted ?? false) - Number(b.admitted ?? false) || b.ticket - a.ticket,
  );
  for (const [entry, { part, seats }] of lastFirst) {
    if (!part.passed) places.set(entry, part, seats + Math.min(0, places.free));
  }
}

/** Those whose place an edit took go before all who wait, to the nearest time or a role with room. */
function rehouse(places: Places, displaced: Entry[], parts: Part[], parted: Parted): void {
  for (const entry of displaced) {
    const own = wanted(entry, parts);
    const at = slotAt(parted, entry.part ?? '');
    places.join(entry, own ? [own] : Number.isNaN(at) ? parts : nearestFirst(parts, at));
  }
  // When a whole day moves, the nearest times alone would turn its order round.
  const alone = displaced.filter((one) => places.seatsOf(one) === 1 && !wanted(one, parts));
  const given = alone.flatMap((entry) => places.held.get(entry)?.part ?? []);
  given.sort((a, b) => parts.indexOf(a) - parts.indexOf(b));
  for (const [index, entry] of alone.entries()) places.set(entry, given[index], 1);
}

interface Claim {
  entry: Entry;
  /** The ticket that tells since when it has waited. */
  since: number;
  /** Grants what there is room for, and says whether there was any. */
  grant: () => boolean;
}

/** Waiting parties in list order, with each switch and each guest behind those who waited before it. */
function claimsOf(entries: Entry[], places: Places, parts: Part[]): Claim[] {
  const line: Claim[] = [];
  const others: Claim[] = [];
  for (const entry of entries) {
    const held = places.held.get(entry);
    const own = wanted(entry, parts);
    if (!held || (own && own !== held.part)) {
      const grant = () => places.join(entry, own ? [own] : parts);
      (held ? others : line).push({ entry, since: entry.wantsTicket ?? entry.ticket, grant });
    }
    if (held && held.seats < partyOf(entry) && !held.part.passed) {
      const { part, seats } = held;
      const grant = () => {
        const more = Math.min(partyOf(entry) - seats, places.freeIn(part), places.free);
        if (more > 0) places.set(entry, part, seats + more);
        return more > 0;
      };
      others.push({ entry, since: entry.lastGuest?.ticket ?? 0, grant });
    }
  }
  for (const claim of others.sort((a, b) => a.since - b.since)) {
    const behind = line.findIndex(
      ({ entry, since }) => !places.held.has(entry) && since > claim.since,
    );
    line.splice(behind === -1 ? line.length : behind, 0, claim);
  }
  return line;
}

/** Two who wait for each other's roles would wait for ever, so they trade. */
function trade(places: Places): boolean {
  const switching = [...places.held]
    .filter(([{ wants, leftAt }, { part }]) => wants && wants !== part.id && leftAt === undefined)
    .sort(([a], [b]) => (a.wantsTicket ?? a.ticket) - (b.wantsTicket ?? b.ticket));
  for (const [a, first] of switching) {
    const [b, second] =
      switching.find(
        ([{ wants }, { part, seats }]) =>
          wants === first.part.id && part.id === a.wants && seats === first.seats,
      ) ?? [];
    if (!b || !second) continue;
    places.set(a, second.part, first.seats);
    places.set(b, first.part, first.seats);
    return true;
  }
  return false;
}

/** Where places run short, the absent free theirs first. If they come after all, they need new ones. */
function withFreed(entries: Entry[], parts: Part[], capacity: number): Entry[] {
  const isShort = ({ part }: Entry) =>
    seatsTaken(entries) > capacity ||
    seatsTaken(entries.filter((one) => one.part === part)) >
      (parts.find(({ id }) => id === part)?.places ?? 0);
  return entries.map((entry) => {
    if (entry.status === 'absent')
      return !entry.freed && isShort(entry) ? { ...entry, freed: true } : entry;
    return entry.freed ? { ...entry, freed: undefined, seats: 0 } : entry;
  });
}

/** Orders the entries by part, with those who wait last. Returns the same array if nothing changes. */
export function seatInParts(before: Entry[], parted: Parted): Entry[] {
  const { capacity = Infinity } = parted.settings;
  const parts = partsOf(parted, before);
  const rowOf = new Map<string | undefined, number>(parts.map(({ id }, index) => [id, index]));
  const all = withFreed(before, parts, capacity);
  const entries = all.filter(({ freed }) => !freed);
  const places = new Places(capacity);
  for (const entry of entries) {
    places.set(entry, parts[rowOf.get(entry.part) ?? -1], Math.min(entry.seats, partyOf(entry)));
  }
  makeFit(places);
  const displaced = entries.filter((entry) => entry.seats > 0 && !places.held.has(entry));
  rehouse(places, displaced, parts, parted);
  // A switch frees a place, so after each grant the line is gone through from its head.
  let granted = true;
  while (granted)
    granted = claimsOf(entries, places, parts).some(({ grant }) => grant()) || trade(places);

  const moved = new Set(
    [...places.held].flatMap(([e, { part }]) => (part.id === partOf(e) ? [] : e)),
  );
  const seated = [...all.filter((entry) => !moved.has(entry)), ...moved].map((entry) => {
    if (entry.freed)
      return rowOf.has(entry.part) || entry.seats === 0 ? entry : { ...entry, seats: 0 };
    const { part, seats = 0 } = places.held.get(entry) ?? {};
    const isSame = seats === entry.seats && part?.id === entry.part;
    return isSame ? entry : { ...entry, seats, part: part?.id };
  });
  const rank = (entry: Entry) => rowOf.get(partOf(entry)) ?? parts.length;
  const ordered = seated.sort((a, b) => rank(a) - rank(b));
  return ordered.every((entry, index) => entry === before[index]) ? before : ordered;
}
