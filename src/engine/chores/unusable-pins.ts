/** Telling a group why a pin is not its config, each thing once. */
import type { Message } from '../../chat/message.js';
import { WARNING } from '../../render/config-replies.js';
import { WORDS } from '../../languages/index.js';
import type { GroupRecord } from '../../store/state.js';
import { chargePinning } from '../mutations/allowance.js';
import { answerConfig, placeOf } from '../mutations/config/answers.js';
import { keyOf, remember, type Pin } from '../mutations/config/seen.js';
import { hasHiddenPin, pinKind } from '../reading/pinned-config.js';
import type { Context } from '../state/context.js';
import type { Tx } from '../state/transactions.js';
import { localeOf } from '../state/lookup.js';
import { isAdmin, readInfo } from './group-info.js';

type Reason = 'noTag' | 'unsupportedPin' | 'hiddenPin' | 'unpinned' | 'notConfig' | 'outOfSight';

function tell(tx: Tx, groupId: string, reason: Reason, place: Parameters<typeof answerConfig>[3]) {
  const words = WORDS[localeOf(tx.state, groupId).language].config;
  answerConfig(tx, groupId, `${WARNING} ${words[reason]}`, place);
}

/** Answers an admin's newest pin that lacks the tag, or that is of a kind too new to be read. */
export async function tellOfUnusable(ctx: Context, groupId: string, pins: Pin[]): Promise<void> {
  const { accepted, seen = {} } = ctx.state.configs[groupId] ?? {};
  const pin = pins.find(({ chat, message }) => {
    const kind = pinKind(message);
    const sameChat = accepted?.chatId === chat.id;
    if (kind === 'untagged') return !sameChat || message.id >= accepted.messageId;
    // Beside a working config, a pin of a newer kind is a checklist or the like.
    const wanted =
      !accepted || accepted.unpinned === true || (sameChat && message.id === accepted.messageId);
    return kind === 'config' || (kind === 'unsupported' && wanted);
  });
  if (!pin || pinKind(pin.message) === 'config') return;
  const last = seen[keyOf(pin)];
  if (last?.verdict === 'unusable' || last?.verdict === 'foreign') return;
  const byAdmin = await isAdmin(ctx, groupId, pin.message.from);
  await ctx.transactions.update((tx) => {
    remember(tx, groupId, pin, { verdict: byAdmin ? 'unusable' : 'foreign' });
    const reason = pin.message.unsupported ? 'unsupportedPin' : 'noTag';
    if (byAdmin) tell(tx, groupId, reason, placeOf(tx, groupId, pin));
  });
}

/** Returns whether the latest pin lies in hidden history, where the config may be too. */
export async function tellOfHiddenPin(
  ctx: Context,
  groupId: string,
  visible: Message[],
): Promise<boolean> {
  const known = ctx.state.groups[groupId]?.info;
  const record = ctx.state.configs[groupId];
  const active = record?.accepted?.chatId === known?.id && record?.accepted?.unpinned !== true;
  if (!known?.hiddenHistory || !(active || hasHiddenPin(known, visible))) return false;
  const wasTold = (pinnedId?: number) =>
    record?.seen[`${known.id}:${pinnedId}`]?.verdict === 'unusable';
  if (!active && wasTold(known.pinnedId)) return true;
  // What is stored can name a pin that has been taken down since.
  const info = await readInfo(ctx, groupId);
  if (info?.pinnedId === undefined || !hasHiddenPin(info, visible)) return false;
  const { pinnedId } = info;
  // A config that was read before it was hidden just goes on.
  if (active) return pinnedId >= (record?.accepted?.messageId ?? 0);
  if (wasTold(pinnedId)) return true;
  await ctx.transactions.update((tx) => {
    remember(
      tx,
      groupId,
      { chat: info, message: { id: pinnedId }, version: '' },
      { verdict: 'unusable' },
    );
    tell(tx, groupId, 'hiddenPin', { causedAt: 0 });
  });
  return true;
}

/** Stops posting. `pinned`: the message is still pinned, but is no config any more. */
export async function configLost(ctx: Context, { id, chat, info }: GroupRecord, pinned: boolean) {
  const accepted = ctx.state.configs[id]?.accepted;
  if (!accepted) return;
  const unseen =
    !pinned &&
    info?.hiddenHistory &&
    (await ctx.reader.messages(chat, [accepted.messageId])).length === 0;
  await ctx.transactions.update((tx) => {
    tx.edit(({ configs }) => Object.assign(configs[id]?.accepted ?? {}, { unpinned: true }));
    const reason = pinned ? 'notConfig' : unseen ? 'outOfSight' : 'unpinned';
    if (reason === 'unpinned' && !chargePinning(tx, id)) return;
    tell(tx, id, reason, { topicId: accepted.topicId, causedAt: accepted.acceptedAt });
  });
}
