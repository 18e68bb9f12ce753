/** Reading one version of a pinned config, and then accepting or refusing it. */
import { STANDARD_REACTIONS } from '../../config/emoji.js';
import { reachToday } from '../../schedule/reach.js';
import { SECOND } from '../../time.js';
import { acceptConfig, refuseConfig } from '../mutations/config/accept.js';
import { askHosts } from '../mutations/config/answers.js';
import {
  followsMistake,
  isAccepted,
  remember,
  allowedReactionsHash,
  type Pin,
} from '../mutations/config/seen.js';
import { readConfig } from '../reading/pinned-config.js';
import { topicsOf } from '../reading/topics.js';
import type { Context } from '../state/context.js';
import { readInfo } from './group-info.js';

/** `toldAlready`: this version's mistakes were answered, and it is only being tried again. */
export async function considerConfig(
  ctx: Context,
  groupId: string,
  pin: Pin,
  older: Pin[],
  toldAlready: boolean,
) {
  const { chores } = ctx.watch(groupId);
  const justRead = ctx.clock.now() - chores.info.ranAt < 2 * SECOND && chores.info.failures === 0;
  const info = justRead ? ctx.state.groups[groupId]?.info : await readInfo(ctx, groupId);
  if (!info) return;
  const accepted = ctx.state.configs[groupId]?.accepted;
  const { cursors, source } = accepted ?? {};
  // A pin keeps the text that is stored for it, and so its meaning, until it is edited.
  const text =
    isAccepted(pin, accepted) && source?.version === pin.version ? source.text : undefined;
  const read = await readConfig(ctx.reader, info, pin.message, {
    text,
    firstSeen: source?.firstSeen,
  });
  const reach = read.ok ? await reachToday(read.config, ctx.clock.now(), cursors) : read;
  const topics = read.ok && reach.ok ? await topicsOf(ctx.reader, info, read.config) : {};

  await ctx.transactions.update((tx) => {
    const group = tx.state.groups[groupId];
    if (!group) return;
    const rules = allowedReactionsHash(group);
    if (!read.ok || !reach.ok) {
      remember(tx, groupId, pin, { verdict: 'broken', rules });
      const language = read.ok ? read.config.language : read.language;
      if (!reach.ok && !toldAlready) refuseConfig(tx, groupId, pin, reach.errors, language);
      return;
    }
    const fixed = followsMistake(tx.state, groupId, pin);
    for (const other of older.slice(0, 10)) remember(tx, groupId, other, { verdict: 'old' });
    remember(tx, groupId, pin, { verdict: 'good', rules });
    const newEmoji =
      read.availableReactions?.filter((one) => !STANDARD_REACTIONS.includes(one)) ?? [];
    const allowed =
      info.reactions === 'all' || info.reactions.length === 0 ? undefined : info.reactions;
    const fresh = {
      source: {
        text: read.text,
        newEmoji,
        allowed,
        firstSeen: read.firstSeen,
        version: pin.version,
      },
      cursors: reach.cursors,
      topics,
    };
    acceptConfig(tx, groupId, pin, fresh, [...read.warnings, ...reach.warnings], fixed);
    ctx.log.info(`${group.chat.title}: config accepted. Events: ${read.config.events.length}.`);
  });
  ctx.ask(groupId, 'plan');
  askHosts(ctx);
}
