/** Which pinned message is the group's config now. */
import { failedAs } from '../../chat/failure.js';
import type { Chat } from '../../chat/group.js';
import { WARNING } from '../../render/config-replies.js';
import { WORDS } from '../../render/words/index.js';
import { nameOf } from '../../roster/name.js';
import type { AcceptedConfig, GroupRecord, Seen } from '../../store/state.js';
import { SECOND } from '../../time.js';
import { answerConfig, askHosts } from '../changes/config/answers.js';
import { keyOf, remember, rulesOf, type Pin } from '../changes/config/seen.js';
import { tellOwner } from '../changes/problems.js';
import { pinnedConfigs, versionOf } from '../reading/pinned-config.js';
import type { Context } from '../state/context.js';
import { today } from '../state/known.js';
import type { Tx } from '../state/ledger.js';
import { localeOf } from '../state/lookup.js';
import { considerConfig } from './consider-config.js';
import { isAdmin } from './info.js';

/** Replacing a config begins with unpinning it, so its absence is looked at twice. */
const SECOND_LOOK = 3 * SECOND;

const isAccepted = ({ chat, message }: Pin, accepted: AcceptedConfig | undefined) =>
  accepted?.chatId === chat.id && accepted.messageId === message.id;

/** Any member may be able to pin, so an older config takes over only once it is edited. */
function isOutdated(
  pin: Pin,
  accepted: AcceptedConfig | undefined,
  seen: Seen | undefined,
): boolean {
  if (accepted?.chatId !== pin.chat.id || pin.message.id >= accepted.messageId) return false;
  if (seen?.version === pin.version) return seen.verdict !== 'broken';
  // Only the text of a pin that was in view all along proves an edit; else Telegram's date must.
  return seen?.verdict !== 'old' && (pin.message.editDate ?? 0) <= accepted.acceptedAt;
}

function foreignConfig(tx: Tx, groupId: string, pin: Pin): void {
  remember(tx, groupId, pin, { verdict: 'foreign' });
  const text = `A config pinned by ${nameOf(pin.message.from)} is ignored, since they are no admin. An admin must send it and pin it.`;
  tellOwner(tx, `foreign:${today(tx)}`, text, groupId);
}

/** Returns whether the pin settles what the config is. */
async function weigh(ctx: Context, group: GroupRecord, pin: Pin, older: Pin[]): Promise<boolean> {
  const record = ctx.state.configs[group.id];
  const seen = record?.seen[keyOf(pin)];
  const accepted = record?.accepted;
  const known = seen?.version === pin.version;
  if (isOutdated(pin, accepted, seen)) return false;
  if (known && seen.verdict === 'foreign') return isAccepted(pin, accepted);
  const applied = seen?.verdict === 'broken' || (isAccepted(pin, accepted) && !accepted?.unpinned);
  if (known && applied && seen.rules === rulesOf(group)) return true;
  if (!known && !(await isAdmin(ctx, group.id, pin.message.from))) {
    await ctx.ledger.update((tx) => foreignConfig(tx, group.id, pin));
    return isAccepted(pin, accepted);
  }
  await considerConfig(ctx, group.id, pin, older, known && seen.verdict === 'broken');
  return true;
}

async function pinsOf(ctx: Context, chat: Chat, downToId?: number): Promise<Pin[]> {
  const messages = await pinnedConfigs(ctx.reader, chat, downToId);
  return messages.map((message) => ({ chat, message, version: versionOf(message) }));
}

/** After an upgrade the pin stays behind in the old chat, where a new database must look for it. */
async function pinsLeftBehind(ctx: Context, group: GroupRecord): Promise<Pin[]> {
  const earlier = group.info?.upgradedFrom;
  const first = ctx.watch(group.id).chores.pins.doneAt === -Infinity;
  if (!earlier || !first || ctx.state.configs[group.id]?.accepted) return [];
  return pinsOf(ctx, earlier).catch((error: unknown) => {
    if (failedAs(error, 'no-access', 'refused')) return [];
    throw error;
  });
}

function unpinned(tx: Tx, groupId: string): void {
  const accepted = tx.state.configs[groupId]?.accepted;
  tx.edit(({ configs }) => Object.assign(configs[groupId]?.accepted ?? {}, { unpinned: true }));
  const words = WORDS[localeOf(tx.state, groupId).language].config;
  answerConfig(tx, groupId, `${WARNING} ${words.unpinned}`, {
    topicId: accepted?.topicId,
    causedAt: accepted?.acceptedAt,
  });
}

export async function readPins(ctx: Context, groupId: string): Promise<void> {
  const group = ctx.state.groups[groupId];
  if (!group) return;
  const watch = ctx.watch(groupId);
  const accepted = ctx.state.configs[groupId]?.accepted;
  const here = accepted?.chatId === group.chat.id;
  const own = await pinsOf(ctx, group.chat, here && !accepted.unpinned ? accepted.messageId : 0);
  const pins = own.length > 0 ? own : await pinsLeftBehind(ctx, group);
  watch.pinnedIds = own.map(({ message }) => message.id);

  let found = false;
  for (const [index, pin] of pins.entries()) {
    found ||= await weigh(ctx, group, pin, pins.slice(index + 1));
  }
  // A config from before an upgrade is absent from the new group without anyone unpinning it.
  const missing = !found && here && !accepted.unpinned;
  const confirmed = missing && watch.configMissing;
  if (confirmed) await ctx.ledger.update((tx) => unpinned(tx, groupId));
  watch.configMissing = missing && !confirmed;
  if (watch.configMissing) ctx.ask(groupId, 'pins', SECOND_LOOK);
  if (watch.chores.pins.doneAt > -Infinity) return;
  askHosts(ctx);
  if (!accepted && !found) {
    ctx.log.info(
      `${group.chat.title}: waiting for an admin to pin a config that starts with #queue.`,
    );
  }
}
