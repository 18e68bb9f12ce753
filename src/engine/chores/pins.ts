/** Which pinned message is the group's config now. */
import type { Chat } from '../../chat/group.js';
import type { Message } from '../../chat/message.js';
import { nameOf } from '../../list/people/names.js';
import { looksLikePost } from '../../render/own-posts.js';
import type { AcceptedConfig, GroupRecord, Seen } from '../../store/state.js';
import { SECOND } from '../../time.js';
import { askHosts } from '../mutations/config/answers.js';
import {
  allowedReactionsHash,
  isAccepted,
  keyOf,
  remember,
  type Pin,
} from '../mutations/config/seen.js';
import { tellOwner } from '../mutations/tell-owner.js';
import { pinKind, pinnedMessages, pinsBeforeUpgrade, versionOf } from '../reading/pinned-config.js';
import type { Context } from '../state/context.js';
import { today } from '../state/known.js';
import type { Tx } from '../state/transactions.js';
import { considerConfig } from './consider-config.js';
import { isAdmin } from './group-info.js';
import { configLost, tellOfHiddenPin, tellOfUnusable } from './unusable-pins.js';

/** Replacing a config begins with unpinning it, so its absence is looked at twice. */
const SECOND_LOOK = 3 * SECOND;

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
  // A refused text is tried once more after a start, since a newer queuebot may understand it.
  const isRetried =
    seen?.verdict === 'broken' && ctx.watch(group.id).chores.pins.doneAt === -Infinity;
  if (known && applied && !isRetried && seen.rules === allowedReactionsHash(group)) return true;
  if (!known && !(await isAdmin(ctx, group.id, pin.message.from))) {
    await ctx.transactions.update((tx) => foreignConfig(tx, group.id, pin));
    return isAccepted(pin, accepted);
  }
  await considerConfig(ctx, group.id, pin, older, known && seen.verdict === 'broken');
  return true;
}

const pinsOf = (chat: Chat, messages: Message[]): Pin[] =>
  messages.map((message) => ({ chat, message, version: versionOf(message) }));

const isConfig = ({ message }: Pin) => pinKind(message) === 'config';

/** After an upgrade the pin stays behind in the old chat, where it may have had a last edit. */
async function pinsLeftBehind(ctx: Context, { id, info, chat }: GroupRecord): Promise<Pin[]> {
  const earlier = info?.upgradedFrom;
  const accepted = ctx.state.configs[id]?.accepted;
  if (!earlier || accepted?.chatId === chat.id || ctx.watch(id).pinsReadIn === earlier.id)
    return [];
  return pinsOf(earlier, await pinsBeforeUpgrade(ctx.reader, info)).filter(isConfig);
}

/** An edit can make a config of any pin but queuebot's own posts. */
function watchPins(ctx: Context, groupId: string, pins: Message[]): void {
  const watch = ctx.watch(groupId);
  const ids = pins.filter(({ own, text }) => !(own && looksLikePost(text))).map(({ id }) => id);
  // A change that was pushed during the reading went unheeded if the pin was not known until now.
  if (ids.some((id) => !watch.pinnedIds.includes(id) && watch.pushedIds.includes(id)))
    ctx.ask(groupId, 'pins');
  watch.pinnedIds = ids;
}

export async function readPins(ctx: Context, groupId: string): Promise<void> {
  const group = ctx.state.groups[groupId];
  if (!group) return;
  const watch = ctx.watch(groupId);
  const accepted = ctx.state.configs[groupId]?.accepted;
  const active = accepted?.chatId === group.chat.id && !accepted.unpinned;
  const { messages, all } = await pinnedMessages(
    ctx.reader,
    group.chat,
    active ? accepted.messageId : 0,
  );
  const own = pinsOf(group.chat, messages);
  const configs = own.some(isConfig) ? own.filter(isConfig) : await pinsLeftBehind(ctx, group);
  const held = own.find((pin) => isAccepted(pin, accepted));
  watchPins(ctx, groupId, messages);

  let found = false;
  for (const [index, pin] of configs.entries()) {
    found ||= await weigh(ctx, group, pin, configs.slice(index + 1));
  }
  watch.pinsReadIn = group.info?.upgradedFrom?.id;
  await tellOfUnusable(ctx, groupId, own);
  const hidden = !found && !held && (await tellOfHiddenPin(ctx, groupId, messages));
  // A config that lost only its tag, or cannot be read for now, is a broken one: the last goes on.
  const stillThere = held ? pinKind(held.message) !== 'other' : hidden || !all;
  // A config from before an upgrade is absent from the new group without anyone unpinning it.
  const missing = !found && active && !stillThere;
  const confirmed = missing && watch.configMissing;
  if (confirmed) await configLost(ctx, group, held !== undefined);
  watch.configMissing = missing && !confirmed;
  if (watch.configMissing) ctx.ask(groupId, 'pins', SECOND_LOOK);
  // This also wakes the sender, which may have held posts back until now.
  if (!watch.configChecked) ctx.ask(groupId, 'plan');
  watch.configChecked = true;
  if (watch.chores.pins.doneAt > -Infinity) return;
  askHosts(ctx);
  if (!accepted && !found) {
    ctx.log.info(
      `${group.chat.title}: waiting for an admin to pin a config that starts with #queue.`,
    );
  }
}
