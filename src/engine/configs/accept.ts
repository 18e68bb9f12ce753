/** Taking a new version of the config, or saying what is wrong with it. */
import { failedAs } from '../../chat/failure.js';
import type { GroupInfo } from '../../chat/group.js';
import { STANDARD_REACTIONS } from '../../config/emoji.js';
import type { Problem } from '../../config/problem.js';
import type { Config, Language } from '../../config/types.js';
import { acceptedReply, problemLine, refusedReply } from '../../render/config-replies.js';
import { looksLikePost } from '../../render/read-back.js';
import { reachToday } from '../../schedule/reach.js';
import type { AcceptedConfig } from '../../store/state.js';
import { HOUR, SECOND } from '../../time.js';
import { telegramNow, type Context } from '../context.js';
import { readInfo } from '../groups/info.js';
import type { Tx } from '../ledger.js';
import { hasEditLimit } from '../lists/posts.js';
import { settle } from '../lists/settle.js';
import { configOf, localeOf } from '../lookup.js';
import { readConfig } from '../pinned-config.js';
import { recordProblem } from '../sending/outbox.js';
import { nextTimings } from '../upcoming.js';
import {
  answerConfig,
  askHosts,
  dropOldAnswers,
  endedSeries,
  groupWarnings,
  placeOf,
  warningHash,
} from './answers.js';
import { followEdit } from './edits.js';
import { remember, rulesOf, type Pin } from './seen.js';

async function topicsOf(ctx: Context, info: GroupInfo, config: Config) {
  const topics: Record<string, number> = {};
  const settings = [config.defaults, ...config.events.map((event) => event.settings)];
  for (const title of new Set(settings.map(({ topic }) => topic))) {
    if (typeof title !== 'string' || !info.forum) continue;
    const all = await ctx.gateway.topics(info, title).catch((error: unknown) => {
      if (failedAs(error, 'refused')) return [];
      throw error;
    });
    const found = all.find((topic) => topic.title.trim().toLowerCase() === title.toLowerCase());
    if (found) topics[title] = found.id;
  }
  return topics;
}

type Fresh = Pick<AcceptedConfig, 'source' | 'cursors' | 'topics'>;

function accept(
  ctx: Context,
  tx: Tx,
  groupId: string,
  pin: Pin,
  fresh: Fresh,
  problems: Problem[],
) {
  const now = ctx.clock.now();
  const before = tx.state;
  const old = before.configs[groupId]?.accepted;
  const { message } = pin;
  const accepted: AcceptedConfig = {
    ...fresh,
    chatId: pin.chat.id,
    messageId: message.id,
    topicId: message.topicId,
    date: message.date,
    acceptedAt: telegramNow(ctx),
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
    ...groupWarnings(ctx, tx.state, groupId),
  ];
  const warned = [...warnings, ...endedSeries(ctx, tx.state, groupId)].map(warningHash);
  store({ readAt, warned });
  followEdit(ctx, tx, groupId, before);
  // Its `accepts` may have changed what other groups share with it.
  for (const { id, settings } of Object.values(tx.state.occurrences)) {
    if (settings.alsoIn.length > 0) settle(ctx, tx, id);
  }

  const keys = (keyed: object) => Object.keys(keyed).sort().join();
  const rescheduled = keys(readAt) !== keys(known);
  const news = warnings.filter((warning) => !old?.warned.includes(warningHash(warning)));
  const place = placeOf(tx, groupId, pin);
  // A post newer than the config shows that it was accepted before the database was lost.
  const answered = ctx
    .watch(groupId)
    .strays.some(({ text, date }) => !old && looksLikePost(text) && date > (place.causedAt ?? 0));
  if (answered || (!rescheduled && news.length === 0)) return;
  const events = config.events.map((event) => ({
    name: event.settings.name,
    locale: event.settings,
    starts: nextTimings(tx.state, groupId, event, now, config.events.length > 3 ? 1 : 2).map(
      ({ starts }) => starts,
    ),
  }));
  dropOldAnswers(tx, groupId);
  const text = acceptedReply(rescheduled ? events : undefined, news, config.language);
  answerConfig(ctx, tx, groupId, text, place);
}

function refuse(
  ctx: Context,
  tx: Tx,
  groupId: string,
  pin: Pin,
  errors: Problem[],
  own?: Language,
) {
  const group = tx.state.groups[groupId];
  const accepted = tx.state.configs[groupId]?.accepted;
  const language = own ?? localeOf(tx.state, groupId).language;
  const tooOld = telegramNow(ctx) - pin.message.date > ctx.learned.editLimit - HOUR;
  const repost = tooOld && group?.info !== undefined && hasEditLimit(group.info);
  const text = refusedReply(errors, language, accepted !== undefined && !accepted.unpinned, repost);
  dropOldAnswers(tx, groupId);
  answerConfig(ctx, tx, groupId, text, placeOf(tx, groupId, pin));
  const lines = errors.map(({ line }) => line).join(', ');
  const problem = `The pinned config has mistakes (line ${lines}). The reply to it names the mend.`;
  recordProblem(ctx, tx, problem, group?.chat.title);
}

/** `toldAlready`: this version's mistakes were answered, and it is only being tried again. */
export async function considerConfig(
  ctx: Context,
  groupId: string,
  pin: Pin,
  older: Pin[],
  toldAlready: boolean,
) {
  const { chores } = ctx.watch(groupId);
  const justRead =
    ctx.clock.monotonic() - chores.info.ranAt < 2 * SECOND && chores.info.failures === 0;
  const info = justRead ? ctx.ledger.state.groups[groupId]?.info : await readInfo(ctx, groupId);
  if (!info) return;
  const read = await readConfig(ctx.gateway, info, pin.message);
  const cursors = ctx.ledger.state.configs[groupId]?.accepted?.cursors;
  const reach = read.ok ? await reachToday(read.config, ctx.clock.now(), cursors) : read;
  const topics = read.ok && reach.ok ? await topicsOf(ctx, info, read.config) : {};

  await ctx.ledger.update((tx) => {
    const group = tx.state.groups[groupId];
    if (!group) return;
    const rules = rulesOf(group);
    if (!read.ok || !reach.ok) {
      remember(tx, groupId, pin, { verdict: 'broken', rules });
      const language = read.ok ? read.config.language : read.language;
      if (!reach.ok && !toldAlready) refuse(ctx, tx, groupId, pin, reach.errors, language);
      return;
    }
    for (const other of older.slice(0, 10)) remember(tx, groupId, other, { verdict: 'old' });
    remember(tx, groupId, pin, { verdict: 'good', rules });
    const newEmoji =
      read.availableReactions?.filter((one) => !STANDARD_REACTIONS.includes(one)) ?? [];
    const fresh = { source: { text: read.text, newEmoji }, cursors: reach.cursors, topics };
    accept(ctx, tx, groupId, pin, fresh, [...read.warnings, ...reach.warnings]);
    ctx.log.info(`${group.chat.title}: config accepted. Events: ${read.config.events.length}.`);
  });
  ctx.ask(groupId, 'plan');
  askHosts(ctx);
}
