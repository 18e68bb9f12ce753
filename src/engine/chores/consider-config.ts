/** Reading one version of a pinned config, and then accepting or refusing it. */
import { draftOf } from '../../config/draft/index.js';
import { toStored } from '../../config/stored.js';
import { UTC } from '../../config/values/timezone.js';
import { reachToday } from '../../schedule/reach.js';
import { SECOND } from '../../time.js';
import { acceptConfig, refuseConfig } from '../mutations/config/accept.js';
import { askHosts } from '../mutations/config/answers.js';
import {
  allowedReactionsHash,
  followsMistake,
  isAccepted,
  remember,
  type Pin,
} from '../mutations/config/seen.js';
import { readConfig } from '../reading/pinned-config.js';
import { topicsOf } from '../reading/topics.js';
import type { Context } from '../state/context.js';
import { configOf } from '../state/lookup.js';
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
  const config = configOf(ctx.state, groupId);
  const isUnedited = isAccepted(pin, accepted) && source?.version === pin.version;
  const read = await readConfig(ctx.reader, info, pin.message, {
    running: isUnedited && config ? { ...source, config } : undefined,
    firstSeen: source?.firstSeen,
  });
  const reach = read.ok ? await reachToday(read.config, ctx.clock.now(), cursors) : read;
  const topics = read.ok && reach.ok ? await topicsOf(ctx.reader, info, read.config) : {};
  const language = (read.ok ? read.config.language : read.language) ?? config?.language ?? 'en';
  // UTC that was only taken for want of a zone is nothing to propose.
  const lastZone =
    config?.timezone !== UTC || /utc|gmt/i.test(source?.text ?? '') ? config?.timezone : undefined;
  const draft =
    !read.ok && read.context && !toldAlready
      ? draftOf(read.text, read.errors, { ...read.context, language, lastZone })
      : undefined;

  await ctx.transactions.update((tx) => {
    const group = tx.state.groups[groupId];
    if (!group) return;
    const rules = allowedReactionsHash(group);
    if (!read.ok || !reach.ok) {
      remember(tx, groupId, pin, { verdict: 'broken', rules });
      if (!reach.ok && !toldAlready)
        refuseConfig(tx, groupId, pin, { errors: reach.errors, draft }, language);
      return;
    }
    const fixed = followsMistake(tx.state, groupId, pin);
    for (const other of older.slice(0, 10)) remember(tx, groupId, other, { verdict: 'old' });
    remember(tx, groupId, pin, { verdict: 'good', rules });
    const fresh = {
      understood: toStored(read.config),
      source: { text: read.text, firstSeen: read.firstSeen, version: pin.version },
      cursors: reach.cursors,
      topics,
    };
    acceptConfig(tx, groupId, pin, fresh, [...read.warnings, ...reach.warnings], fixed);
    ctx.log.info(`${group.chat.title}: config accepted. Events: ${read.config.events.length}.`);
  });
  ctx.ask(groupId, 'plan');
  askHosts(ctx);
}
