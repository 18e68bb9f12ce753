/** Finding out who is expected. That takes one request a day, and one before a reminder or a start. */
import { TelegramError } from '../../chat/failure.js';
import type { Members as Listing } from '../../chat/gateway.js';
import { setList } from '../../engine/mutations/set-list.js';
import { tellOwner } from '../../engine/mutations/tell-owner.js';
import type { Context } from '../../engine/state/context.js';
import { canRead } from '../../engine/state/group-access.js';
import type { Watch } from '../../engine/state/group-watch.js';
import { hashOf } from '../../engine/state/hash.js';
import type { Tx } from '../../engine/state/transactions.js';
import { messageOf } from '../../errors.js';
import { WORDS } from '../../languages/index.js';
import { isSamePerson, isStranger } from '../../list/people/names.js';
import { remindersOf } from '../../list/timeline/reminders.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { DAY, MINUTE } from '../../time.js';
import type { RuleActions } from '../rule-actions.js';
import { MOST_MEMBERS, type Members } from './keys.js';
import { accountsOn, expectedOf, matched, recognised, type Member } from './match.js';
import { membersData, type Trouble } from './rule.js';

const FRESH = 5 * MINUTE;

/** The last answer for each group, in memory only. It holds while the group is as `of` says. */
const listings = new WeakMap<
  Watch,
  { of: string; at: number; failed: boolean; listing?: Listing }
>();

async function listingOf(ctx: Context, groupId: string, trustFor: number) {
  const [group, watch, at] = [ctx.state.groups[groupId], ctx.watch(groupId), ctx.clock.now()];
  if (!group) return undefined;
  const of = [group.chat.id, group.info?.hiddenMembers].join();
  const last = listings.get(watch)?.of === of ? listings.get(watch) : undefined;
  const isFresh = last && at < last.at + (last.failed ? FRESH : trustFor);
  if (!canRead(group) || isFresh) return last?.listing;
  const listing = await ctx.reader.members(group.chat).catch((error: unknown) => {
    // The list must not wait for this.
    if (!(error instanceof TelegramError)) throw error;
    ctx.log.debug(`${group.chat.title}: listing its members failed (${messageOf(error)}).`);
    return undefined;
  });
  // A basic group cannot hide its members. It lists none once it is upgraded, or the account is out of it.
  const failed = !listing || (group.chat.kind === 'basic' && listing.total === 0);
  listings.set(watch, failed ? { ...last, of, at, failed } : { of, at, failed, listing });
  return listings.get(watch)?.listing;
}

function troubleIn(tx: Tx, groupId: string, { total }: Listing): Trouble | undefined {
  if (total === 0 || tx.state.groups[groupId]?.info?.hiddenMembers) return 'hidden';
  return total > MOST_MEMBERS ? 'tooMany' : undefined;
}

/** The accounts that the list itself has met. They stand in for members whom Telegram does not list. */
const metOn = ({ list, groupId }: OccurrenceRecord): Member[] =>
  [...(membersData.of(list)?.expected ?? []), ...accountsOn(list)]
    .filter(({ person }) => !isStranger(person))
    .map(({ person, via = groupId }) => ({ person, via }));

/** Each account once, under the name that it chose. Of two, the later counts. */
function asShown(tx: Tx, groupId: string, people: Member[]): Member[] {
  const named = tx.state.groups[groupId]?.named ?? [];
  return [...new Map(people.map((one) => [one.person.id, one])).values()].map(({ person, via }) => {
    const chosenName = named.find(({ id }) => id === person.id)?.chosenName;
    return { person: { ...person, chosenName }, via };
  });
}

/** A name that fits nobody can be someone outside Telegram, but such a username or exception is a slip. */
function tellOfDoubts(
  tx: Tx,
  groupId: string,
  members: Members,
  known: Member[],
  isWhole: boolean,
) {
  const { named, everyone } = members;
  const doubts = [...matched(named, known)].flatMap(([typed, { length }]) => {
    if (length > 1) return `“${typed}” fits ${length} people`;
    if (length > 0 || !isWhole) return [];
    return typed.startsWith('@')
      ? `${typed} is not in the group`
      : everyone
        ? `“${typed}” fits nobody`
        : [];
  });
  const text = `Under "members" in its config, ${doubts.slice(0, 10).join(', and ')}. Write each person's @username or whole name.`;
  if (doubts.length > 0) tellOwner(tx, `members:${hashOf(text)}`, text, groupId);
}

function store(tx: Tx, occurrence: OccurrenceRecord, members: Members, read: Map<string, Listing>) {
  const { id, groupId, list } = occurrence;
  const old = membersData.of(list);
  const troubles = [...read].flatMap(([via, listing]) => troubleIn(tx, via, listing) ?? []);
  const [trouble] = members.everyone ? troubles : [];
  if (trouble) {
    if (trouble !== old?.trouble)
      tellOwner(tx, `members:${trouble}`, WORDS.en.members[trouble](MOST_MEMBERS), groupId);
    setList(tx, id, membersData.set(list, { expected: [], trouble }));
    return;
  }
  const listed = [...read]
    .reverse()
    .flatMap(([via, one]) =>
      one.listed.flatMap(({ person, isHuman }) => (isHuman ? { person, via } : [])),
    );
  const isWhole = troubles.length === 0;
  const known = asShown(tx, groupId, isWhole ? listed : [...metOn(occurrence), ...listed]);
  const absent = old?.expected.filter((one) => one.absent) ?? [];
  const expected = expectedOf(members, known, { via: groupId, outside: isWhole }).map((member) =>
    absent.some(({ person }) => isSamePerson(person, member.person))
      ? { ...member, absent: true }
      : member,
  );
  const marked = membersData.set(list, { expected: recognised(expected, list) });
  if (marked !== list) tellOfDoubts(tx, groupId, members, known, isWhole);
  setList(tx, id, marked);
}

export const membersActions: RuleActions = {
  async prepare(ctx, occurrence) {
    const { id, settings, list, poll, cancelled, started, starts, copies, groupId } = occurrence;
    const { members } = settings;
    if (!members || poll || cancelled) return undefined;
    const isDue = [starts, ...remindersOf(occurrence)].some((at) => at <= ctx.clock.now());
    const trustFor = !membersData.of(list) ? FRESH : started ? Infinity : isDue ? FRESH : DAY;
    const read = new Map<string, Listing>();
    // `everyone` is the config's own group. Names can be from any group that shows the list.
    for (const copy of copies.filter((one) => !one.withdrawn)) {
      if (members.everyone && copy.groupId !== groupId) continue;
      const listing = await listingOf(ctx, copy.groupId, trustFor);
      if (!listing) return undefined;
      read.set(copy.groupId, listing);
    }
    return (tx) => {
      const current = tx.state.occurrences[id];
      if (current?.settings.members) store(tx, current, current.settings.members, read);
    };
  },
};
