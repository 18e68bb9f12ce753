/** Answering a config, and the warnings that its text alone does not show. */
import { problemLine, WARNING } from '../../render/config-replies.js';
import { WORDS } from '../../render/words/index.js';
import { seriesEnd } from '../../schedule/series.js';
import type { Outgoing, State } from '../../store/state.js';
import { DAY, SECOND } from '../../time.js';
import type { Context } from '../context.js';
import { hashOf } from '../hash.js';
import type { Tx } from '../ledger.js';
import { agreeingGroup, chosenGroup } from '../lists/sharing.js';
import { chosenGroups, localeOf } from '../lookup.js';
import { enqueue, withdraw } from '../sending/outbox.js';
import { activeEvents } from '../upcoming.js';
import type { Pin } from './seen.js';

type Place = Pick<Outgoing, 'replyTo' | 'topicId' | 'causedAt'>;

export function answerConfig(
  ctx: Context,
  tx: Tx,
  groupId: string,
  text: string,
  place: Place,
): void {
  const reason = `config:${groupId}:${tx.serial()}`;
  enqueue(ctx, tx, {
    reason,
    groupId,
    kind: 'answer',
    text,
    expires: ctx.clock.now() + DAY,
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
export function groupWarnings(ctx: Context, state: State, groupId: string): string[] {
  const words = WORDS[localeOf(state, groupId).language].config;
  const topics = state.configs[groupId]?.accepted?.topics ?? {};
  const isUnread = (typed: string) => {
    const guest = chosenGroup(state, typed);
    return guest && !guest.trouble && ctx.watch(guest.id).chores.pins.doneAt === -Infinity;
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

export function endedSeries({ clock }: Context, state: State, groupId: string): string[] {
  const cursors = state.configs[groupId]?.accepted?.cursors;
  return activeEvents(state, groupId).flatMap((event) => {
    const problem = seriesEnd(event, clock.now(), cursors?.[event.key]);
    return problem ? problemLine(problem, localeOf(state, groupId).language) : [];
  });
}

/** What has gone wrong since the config was accepted, each thing once. */
export function tellLateWarnings(ctx: Context, tx: Tx, groupId: string): void {
  const accepted = tx.state.configs[groupId]?.accepted;
  if (!accepted) return;
  const news = [
    ...endedSeries(ctx, tx.state, groupId),
    ...groupWarnings(ctx, tx.state, groupId),
  ].filter((warning) => !accepted.warned.includes(warningHash(warning)));
  if (news.length === 0) return;
  tx.edit(({ configs }) => configs[groupId]?.accepted?.warned.push(...news.map(warningHash)));
  const here = accepted.chatId === tx.state.groups[groupId]?.chat.id;
  const place = here ? { replyTo: accepted.messageId, topicId: accepted.topicId } : {};
  const text = news.map((warning) => `${WARNING} ${warning}`).join('\n');
  answerConfig(ctx, tx, groupId, text, { ...place, causedAt: accepted.date });
}

/** One group's config decides whether others may share with it. */
export function askHosts(ctx: Context): void {
  const { state } = ctx.ledger;
  for (const { id } of chosenGroups(state)) {
    const shares = activeEvents(state, id).some(({ settings }) => settings.alsoIn.length > 0);
    if (shares) ctx.ask(id, 'plan', SECOND);
  }
}
