/** Taking a new version of the config, or saying what is wrong with it. */
import type { Problem } from '../../../config/problem.js';
import type { Language } from '../../../languages/index.js';
import {
  acceptedReply,
  problemLine,
  refusedReply,
  type Refused,
} from '../../../render/config-replies.js';
import type { AcceptedConfig } from '../../../store/state.js';
import { HOUR } from '../../../time.js';
import { configOf, localeOf } from '../../state/lookup.js';
import { hasEditLimit } from '../../state/pages.js';
import type { Tx } from '../../state/transactions.js';
import { nextTimings } from '../../state/upcoming.js';
import { chargePinning } from '../allowance.js';
import { settle } from '../settle.js';
import { recordProblem } from '../tell-owner.js';
import {
  answerConfig,
  dropOldAnswers,
  endedSeries,
  groupWarnings,
  placeOf,
  warningHash,
} from './answers.js';
import { followEdit } from './edits.js';
import { changesOf, wasAnswered } from './news.js';
import type { Pin } from './seen.js';

type Fresh = Pick<AcceptedConfig, 'understood' | 'source' | 'cursors' | 'topics'>;

/** `fixed`: the last version that was answered had mistakes. */
export function acceptConfig(
  tx: Tx,
  groupId: string,
  pin: Pin,
  fresh: Fresh,
  problems: Problem[],
  fixed: boolean,
) {
  const now = tx.clock.now();
  const before = tx.state;
  const old = before.configs[groupId]?.accepted;
  const { message } = pin;
  const accepted: AcceptedConfig = {
    ...fresh,
    chatId: pin.chat.id,
    messageId: message.id,
    topicId: message.topicId,
    date: message.date,
    acceptedAt: tx.clock.now(),
    readAt: {},
    warned: [],
  };
  const store = (fields: Partial<AcceptedConfig>) =>
    tx.edit(({ configs }) =>
      Object.assign(configs[groupId] ?? {}, { accepted: { ...accepted, ...fields } }),
    );
  store({});
  const config = configOf(tx.state, groupId);
  if (!config) return;

  const known = old?.unpinned ? {} : (old?.readAt ?? {});
  const readAt = Object.fromEntries(config.events.map(({ key }) => [key, known[key] ?? now]));
  const warnings = [
    ...problems.map((problem) => problemLine(problem, config.language)),
    ...groupWarnings(tx, groupId),
  ];
  const warned = [...warnings, ...endedSeries(tx, groupId)].map(warningHash);
  store({ readAt, warned });
  followEdit(tx, groupId, before);
  // Its `accepts` may have changed what other groups share with it.
  for (const { id, settings } of Object.values(tx.state.occurrences)) {
    if (settings.alsoIn.length > 0) settle(tx, id);
  }

  // A warning that was given in the config's former language is not new.
  const told = (warning: string) => old?.warned.includes(warningHash(warning));
  const formerly = problems.map((problem) =>
    problemLine(problem, localeOf(before, groupId).language),
  );
  const news = warnings.filter((warning, index) => !told(formerly[index] ?? warning));
  const place = placeOf(tx, groupId, pin);
  const previous = old?.unpinned ? undefined : configOf(before, groupId);
  const changes = changesOf(config, previous);
  if (!old && wasAnswered(tx.watch(groupId).strays, config, place.causedAt ?? 0)) return;
  const events = changes.events.map((event) => ({
    event,
    starts: nextTimings(tx.state, groupId, event, now, changes.events.length > 3 ? 1 : 2).map(
      ({ starts }) => starts,
    ),
  }));
  const text = acceptedReply({ ...changes, events, warnings: news, fixed }, config.language);
  const isPinnedAgain =
    old?.unpinned && old.messageId === message.id && old.source.text === fresh.source.text;
  if (text === '' || (isPinnedAgain && !chargePinning(tx, groupId))) return;
  dropOldAnswers(tx, groupId);
  answerConfig(tx, groupId, text, place);
}

export function refuseConfig(
  tx: Tx,
  groupId: string,
  pin: Pin,
  { errors, draft }: Pick<Refused, 'errors' | 'draft'>,
  language: Language,
) {
  const group = tx.state.groups[groupId];
  const accepted = tx.state.configs[groupId]?.accepted;
  const tooOld = tx.clock.now() - pin.message.date > tx.learned.editLimit - HOUR;
  const repost = tooOld && group?.info !== undefined && hasEditLimit(group.info);
  const hasLastGood = accepted !== undefined && !accepted.unpinned;
  const { text, entities } = refusedReply({ errors, draft, hasLastGood, repost }, language);
  dropOldAnswers(tx, groupId);
  answerConfig(tx, groupId, text, placeOf(tx, groupId, pin), entities);
  const lines = errors.map(({ line }) => line).join(', ');
  const problem = `The pinned config has mistakes (line ${lines}). The reply to it says how to fix them.`;
  recordProblem(tx, 'config', problem, groupId);
}
