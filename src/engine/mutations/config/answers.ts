/** Answering a config, and the warnings that its text alone does not show. */
import type { Entity } from '../../../chat/message.js';
import { problemLine, WARNING } from '../../../render/config-replies.js';
import { WORDS } from '../../../languages/index.js';
import { seriesEnd } from '../../../schedule/series.js';
import type { Outgoing } from '../../../store/state.js';
import { DAY, SECOND } from '../../../time.js';
import { agreeingGroup, chosenGroup } from '../../state/group-names.js';
import { hashOf } from '../../state/hash.js';
import type { Known } from '../../state/known.js';
import type { Effects, Tx } from '../../state/transactions.js';
import { chosenGroups, localeOf } from '../../state/lookup.js';
import { activeEvents } from '../../state/upcoming.js';
import { enqueue, withdraw } from '../outbox.js';
import type { Pin } from './seen.js';

type Place = Pick<Outgoing, 'replyTo' | 'topicId' | 'causedAt'>;

export function answerConfig(
  tx: Tx,
  groupId: string,
  text: string,
  place: Place,
  entities: Entity[] = [],
): void {
  const reason = `config:${groupId}:${tx.serial()}`;
  enqueue(tx, {
    reason,
    groupId,
    kind: 'answer',
    text,
    entities,
    expires: tx.clock.now() + DAY,
    ...place,
  });
}

export function placeOf(tx: Tx, groupId: string, { chat, message }: Pin): Place {
  const here = tx.state.groups[groupId]?.chat.id === chat.id;
  const causedAt = message.editDate ?? message.date;
  return here ? { replyTo: message.id, topicId: message.topicId, causedAt } : { causedAt };
}

/** An answer to an earlier version that is still waiting is of no use now. */
export const dropOldAnswers = (tx: Tx, groupId: string): void =>
  withdraw(tx, ({ reason }) => reason.startsWith(`config:${groupId}:`));

/** A warning is the same one when only its line has moved. */
export const warningHash = (warning: string): string => hashOf(warning.replace(/^\S+ \d+: /, ''));

/** Topics that do not exist, and groups that have not agreed to share. */
export function groupWarnings({ state, watch }: Known, groupId: string): string[] {
  const words = WORDS[localeOf(state, groupId).language].config;
  const topics = state.configs[groupId]?.accepted?.topics ?? {};
  const isUnread = (typed: string) => {
    const guest = chosenGroup(state, typed);
    return guest && !guest.trouble && watch(guest.id).chores.pins.doneAt === -Infinity;
  };
  return activeEvents(state, groupId).flatMap(({ settings: { name, topic, alsoIn } }) => [
    ...(typeof topic === 'string' && !Object.hasOwn(topics, topic)
      ? [words.noTopic(name, topic)]
      : []),
    ...alsoIn
      .filter((typed) => agreeingGroup(state, groupId, typed) === undefined && !isUnread(typed))
      .map((typed) => words.notShared(name, typed)),
  ]);
}

export function endedSeries({ clock, state }: Known, groupId: string): string[] {
  const cursors = state.configs[groupId]?.accepted?.cursors;
  return activeEvents(state, groupId).flatMap((event) => {
    const problem = seriesEnd(event, clock.now(), cursors?.[event.key]);
    return problem ? problemLine(problem, localeOf(state, groupId).language) : [];
  });
}

/** What has gone wrong since the config was accepted, each thing once. */
export function tellNewWarnings(tx: Tx, groupId: string): void {
  const accepted = tx.state.configs[groupId]?.accepted;
  if (!accepted) return;
  const news = [...endedSeries(tx, groupId), ...groupWarnings(tx, groupId)].filter(
    (warning) => !accepted.warned.includes(warningHash(warning)),
  );
  if (news.length === 0) return;
  tx.edit(({ configs }) => configs[groupId]?.accepted?.warned.push(...news.map(warningHash)));
  const here = accepted.chatId === tx.state.groups[groupId]?.chat.id;
  const place = here ? { replyTo: accepted.messageId, topicId: accepted.topicId } : {};
  const text = news.map((warning) => `${WARNING} ${warning}`).join('\n');
  answerConfig(tx, groupId, text, { ...place, causedAt: accepted.date });
}

/** A group's `accepts` may have changed, so every group that shares a list looks at its plan again. */
export function askHosts({ state, ask }: Known & Effects): void {
  for (const { id } of chosenGroups(state)) {
    const shares = activeEvents(state, id).some(({ settings }) => settings.alsoIn.length > 0);
    if (shares) ask(id, 'plan', SECOND);
  }
}
