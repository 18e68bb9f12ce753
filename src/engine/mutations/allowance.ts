/** How many messages and mentions members can draw from the owner's account, whatever they do. */
import type { Person } from '../../chat/person.js';
import { nameOf } from '../../list/people/names.js';
import type { Drawn, Outgoing } from '../../store/state.js';
import { DAY, MINUTE, SECOND } from '../../time.js';
import { hashOf } from '../state/hash.js';
import type { Known } from '../state/known.js';
import type { Tx } from '../state/transactions.js';
import { tellOwner } from './tell-owner.js';

/** In any 24 hours. A member's are counted over all groups. */
const MESSAGES = { member: 30, group: 200, pinning: 6 };
export const MENTIONS_OF_A_PERSON = 3;
const ANSWERS_A_MINUTE = { member: 3, group: 5, organizers: 10 };
/** The owner hears of the same limit no more often than this. */
const TOLD_FOR = 30 * DAY;

export const drawnIn = ({ state, clock }: Known, groupId: string): Drawn[] =>
  state.groups[groupId]?.drawn.filter(({ at }) => at > clock.now() - DAY - SECOND) ?? [];

const byMembers = (known: Known, groupId: string) =>
  drawnIn(known, groupId).filter(({ organizer }) => !organizer);

const drawnBy = (known: Known, personId: string): Drawn[] =>
  Object.keys(known.state.groups)
    .flatMap((groupId) => byMembers(known, groupId))
    .filter((one) => one.personId === personId);

export const messagesLeft = (known: Known, groupId: string, personId: string): number =>
  Math.min(
    MESSAGES.member - drawnBy(known, personId).length,
    MESSAGES.group - byMembers(known, groupId).length,
  );

export const timesMentioned = (known: Known, personId: string, mentionedId: string): number =>
  drawnBy(known, personId).filter(({ mentions }) => mentions.includes(mentionedId)).length;

const isSentAnswer = ({ state }: Known, reason: string) =>
  reason.startsWith('answer:') && !state.outbox[reason];

function record(tx: Tx, groupId: string, entry: Omit<Drawn, 'at'>): void {
  // An answer to an organizer matters only to the limit for a minute.
  const isSpent = ({ organizer, reason, at }: Drawn) =>
    organizer && isSentAnswer(tx, reason) && at < tx.clock.now() - 2 * MINUTE;
  const drawn = [
    ...drawnIn(tx, groupId).filter((one) => !isSpent(one)),
    { ...entry, at: tx.clock.now() },
  ];
  tx.editGroup(groupId, (group) => (group.drawn = drawn));
}

function tellOnce(tx: Tx, groupId: string, about: string, text: string): void {
  const cause = `limit:${hashOf(about)}:`;
  const isTold = tx.state.account.problems.some(
    ({ reason, at }) => reason.startsWith(cause) && at > tx.clock.now() - TOLD_FOR,
  );
  if (!isTold) tellOwner(tx, `${cause}${tx.serial()}`, text, groupId);
}

/** Counts a message from when it is made, so that a delay cannot bunch many up beyond the limits. */
export function charge(
  tx: Tx,
  groupId: string,
  person: Person,
  entry: Omit<Drawn, 'at' | 'personId'>,
): void {
  record(tx, groupId, { ...entry, personId: person.id });
  if (entry.organizer || messagesLeft(tx, groupId, person.id) > 0) return;
  if (drawnBy(tx, person.id).length >= MESSAGES.member) {
    const text = `${nameOf(person)} has made queuebot send ${MESSAGES.member} messages in a day, and gets no more than that. Their sign-ups still count. If it goes on, an admin can talk to them.`;
    tellOnce(tx, groupId, person.id, text);
  } else {
    const text = `Its members have made queuebot send ${MESSAGES.group} messages in a day, and get no more than that. Sign-ups still count, and organizers are still answered.`;
    tellOnce(tx, groupId, groupId, text);
  }
}

/**
 * For a message that only unpinning or pinning a config draws. Returns whether it may go. In many
 * groups any member can pin, and Telegram does not say who unpinned, so this is nobody's to count.
 */
export function chargePinning(tx: Tx, groupId: string): boolean {
  const entry = { reason: 'pinning', personId: '', organizer: true, mentions: [], says: [] };
  const used = drawnIn(tx, groupId).filter(({ reason }) => reason === entry.reason).length;
  if (used < MESSAGES.pinning) record(tx, groupId, entry);
  return used < MESSAGES.pinning;
}

/** From here on a message counts by the time at which it went out. */
export function drawnSent(tx: Tx, { groupId, reason }: Outgoing): void {
  const index = tx.state.groups[groupId]?.drawn.findIndex((one) => one.reason === reason) ?? -1;
  if (index === -1) return;
  tx.editGroup(groupId, ({ drawn }) => Object.assign(drawn[index] ?? {}, { at: tx.clock.now() }));
}

/** When an answer has its turn. Telegram dates to the second, so a minute is a second longer. */
export function turnAt(known: Known, { groupId, askedBy, reason: ownReason }: Outgoing): number {
  if (!askedBy) return -Infinity;
  // Another answer that was tried, with no word of how that went, may land at any moment.
  const isInDoubt = ({ reason }: Drawn) =>
    reason.startsWith('answer:') && reason !== ownReason && known.state.outbox[reason]?.tried;
  const sent = drawnIn(known, groupId)
    .flatMap((one) =>
      isInDoubt(one)
        ? { ...one, at: known.clock.now() }
        : isSentAnswer(known, one.reason)
          ? one
          : [],
    )
    .filter(({ organizer }) => organizer === askedBy.organizer)
    .sort((a, b) => a.at - b.at);
  const after = (some: Drawn[], most: number) =>
    (some.at(-most)?.at ?? -Infinity) + MINUTE + SECOND;
  if (askedBy.organizer) return after(sent, ANSWERS_A_MINUTE.organizers);
  const own = sent.filter(({ personId }) => personId === askedBy.personId);
  return Math.max(after(own, ANSWERS_A_MINUTE.member), after(sent, ANSWERS_A_MINUTE.group));
}
