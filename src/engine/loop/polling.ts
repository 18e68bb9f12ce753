/** How often to look for changes that no push announced. */
import type { GroupRecord, OccurrenceRecord } from '../../store/state.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../time.js';
import { watchedGroups } from '../chores/heartbeat.js';
import type { Known } from '../state/known.js';
import { chosenGroups, livePosts, occurrencesOf, openIn } from '../state/lookup.js';
import { sequenceOf } from '../state/account-watch.js';
import { trustsMessages, trustsReactions } from '../state/push-trust.js';
import { nextMomentOf } from './moments.js';

/** Without pushes. Telegram's own apps poll reactions every 3 s for fresh messages, and 30 s for others. */
const REACTIONS = { busy: 4.4 * SECOND, recent: 30 * SECOND, quiet: 58 * SECOND };
const HEARTBEATS = { busy: 15 * SECOND, recent: 30 * SECOND, quiet: 2 * MINUTE };
/** While someone may be waiting for the answer to a group's first config. */
const FIRST_CONFIG = 50 * SECOND;
/** An open question is looked at after this share of its age, between a busy list and a quiet one. */
const QUESTION_SHARE = 1 / 4;

/** With pushes. The longest leaves time to read and show what is found within 15 minutes. */
const SHORTEST_CHECK = 30 * SECOND;
const LONGEST_CHECK = 14.5 * MINUTE;

const FRESH_FOR = 10 * MINUTE;
const BUSY_FOR = 5 * MINUTE;
const RECENT_FOR = 20 * MINUTE;
const COMMAND_RECENT_FOR = 10 * MINUTE;
/** A queue in which no turn has ended for this long is not taking turns. */
const LONGEST_TURN = 2 * HOUR;

const changedAt = (known: Known, { groupId, id }: OccurrenceRecord) =>
  known.watch(groupId).lists.get(id)?.changedAt ?? -Infinity;

const takesTurnsNow = ({ clock }: Known, { turn, settings, ended, cancelled }: OccurrenceRecord) =>
  !ended &&
  !cancelled &&
  clock.now() - (turn?.since ?? -Infinity) < Math.max(LONGEST_TURN, settings.slot ?? 0);

function isBusy(known: Known, occurrence: OccurrenceRecord): boolean {
  if (occurrence.ended || occurrence.cancelled) return false;
  // A post that only continues a list draws fewer people than its first did.
  const isFresh = ({ sentAt = 0 }, index: number) =>
    known.clock.now() - sentAt < (index === 0 ? FRESH_FOR : BUSY_FOR);
  return (
    known.clock.now() - changedAt(known, occurrence) < BUSY_FOR ||
    takesTurnsNow(known, occurrence) ||
    occurrence.copies.some((copy) => livePosts(copy).some(isFresh))
  );
}

function moodOf(known: Known, occurrences: OccurrenceRecord[], stirredAt: number) {
  if (occurrences.some((occurrence) => isBusy(known, occurrence))) return 'busy';
  const latest = Math.max(
    stirredAt,
    ...occurrences.map((occurrence) => changedAt(known, occurrence)),
  );
  return known.clock.now() - latest < RECENT_FOR ? 'recent' : 'quiet';
}

/** Checks double their distance after something has happened, and halve it towards the next `moment`. */
function whileTrusted(checkedAt: number, stirredAt: number, moment: number): number {
  if (checkedAt === -Infinity) return checkedAt;
  return Math.min(
    checkedAt + LONGEST_CHECK,
    Math.max(checkedAt, stirredAt) + Math.max(SHORTEST_CHECK, checkedAt - stirredAt),
    checkedAt + Math.max(SHORTEST_CHECK, (moment - checkedAt) / 2),
  );
}

const isPushed = (known: Known, occurrence: OccurrenceRecord) =>
  !occurrence.ended &&
  occurrence.copies.every(
    ({ groupId, withdrawn }) =>
      withdrawn ?? (trustsReactions(known.state, groupId) && !known.watch(groupId).unreadable),
  );

/** The next close, draw, start or end; or now, while turns run. */
const momentOf = (known: Known, occurrence: OccurrenceRecord) =>
  takesTurnsNow(known, occurrence) ? -Infinity : nextMomentOf(occurrence);

/** A request to another member can be answered on the asker's own message, which Telegram does not push. */
function questionPolls(known: Known, occurrence: OccurrenceRecord, polledAt: number): number[] {
  const unpushed = occurrence.questions.filter(
    ({ kind, groupId }) =>
      kind === 'swap' ||
      // A rule's question stands for long, and its later answers can wait for the next check of the pushes.
      (kind === 'rule' && polledAt < known.watch(groupId).commandAt + 15 * MINUTE) ||
      !isPushed(known, occurrence),
  );
  return unpushed.map(({ groupId }) => {
    const wait = (polledAt - known.watch(groupId).commandAt) * QUESTION_SHARE;
    return polledAt + Math.min(REACTIONS.quiet, Math.max(REACTIONS.busy, wait));
  });
}

/** When the reactions on a group's lists are next counted. */
export function nextPoll(known: Known, groupId: string): number {
  const { polledAt, stirredAt } = known.watch(groupId);
  const occurrences = occurrencesOf(known.state, groupId);
  if (polledAt === -Infinity && occurrences.length > 0) return polledAt;
  const times = occurrences.flatMap((occurrence) => [
    isPushed(known, occurrence)
      ? whileTrusted(
          polledAt,
          Math.max(stirredAt, changedAt(known, occurrence)),
          momentOf(known, occurrence),
        )
      : polledAt + REACTIONS[moodOf(known, [occurrence], stirredAt)],
    ...questionPolls(known, occurrence, polledAt),
  ]);
  return Math.min(...times);
}

function heartbeatFor(known: Known, group: GroupRecord): number {
  const { state, pulse, clock } = known;
  const { stirredAt, commandAt, planAt, announced } = known.watch(group.id);
  const { base, sureAt } = sequenceOf(pulse, group.chat);
  const open = openIn(state, group.id).map(({ occurrence }) => occurrence);
  const mood = moodOf(
    known,
    open,
    Math.max(stirredAt, commandAt + COMMAND_RECENT_FOR - RECENT_FOR),
  );
  // On a busy list, pushes must first have shown that they work at all.
  const unproven = mood === 'busy' && announced.messages === 0 && !trustsReactions(state, group.id);
  const polled = unproven || !base || pulse.failures > 0 || !trustsMessages(state, group.id);
  const moment = Math.min(planAt, ...open.map((occurrence) => momentOf(known, occurrence)));
  const checkedAt = polled ? pulse.beatAt : sureAt;
  const awaitsConfig =
    !state.configs[group.id]?.accepted && (polled || clock.now() < stirredAt + DAY);
  return Math.min(
    whileTrusted(checkedAt, Math.max(stirredAt, commandAt), moment),
    polled ? checkedAt + HEARTBEATS[mood] : Infinity,
    awaitsConfig ? checkedAt + FIRST_CONFIG : Infinity,
  );
}

/** However often gaps ask for one, heartbeats are this far apart. */
const BETWEEN_HEARTBEATS = 3 * SECOND;

export function nextHeartbeat(known: Known): number {
  const { askedFor, beatAt, failures } = known.pulse;
  const retry = failures > 0 && failures < 3 ? beatAt : Infinity;
  const times = watchedGroups(known.state).map((group) => heartbeatFor(known, group));
  return Math.max(beatAt + BETWEEN_HEARTBEATS, Math.min(askedFor, retry, ...times));
}

/** The chat list shows a `/q on` that was not pushed. One is likeliest early, and with no group chosen. */
export function nextSweep(
  { state, pulse: { sweptAt, sweepAskedFor } }: Known,
  startedAt: number,
): number {
  if (sweptAt === -Infinity) return sweptAt;
  const rest = (sweptAt - startedAt) / (chosenGroups(state).length > 0 ? 1 : 10);
  const routine = sweptAt + Math.min(LONGEST_CHECK, Math.max(SHORTEST_CHECK, rest));
  return Math.min(routine, Math.max(sweepAskedFor, sweptAt + SHORTEST_CHECK));
}
