import { Api } from 'telegram';
import { HOUR } from '../../time.js';
import type { Actor } from './model/chat-info.js';
import type { Change, News } from './model/chat.js';
import type { World } from './model/world.js';
import { long } from './tl.js';
import { actorsOf } from './views/messages.js';
import { reactionsUpdate } from './views/reactions.js';
import {
  deleteUpdate,
  editUpdate,
  newMessageUpdate,
  pinUpdate,
  readUpdate,
  shortMessage,
  tooLong,
  travelsShort,
  updatesView,
} from './views/updates.js';

/** A connection that has made no request for this long gets no pushes until it makes one. */
const IDLE_LIMIT = HOUR;

function chatUpdate({ chat, admin }: Change & { kind: 'chat' }): Api.TypeUpdate | undefined {
  const id = long(chat.bareId);
  // A supergroup tells an account nothing of other people's promotions.
  if (chat.isChannel) {
    return admin && admin !== chat.world.owner
      ? undefined
      : new Api.UpdateChannel({ channelId: id });
  }
  if (!admin) return new Api.UpdateChat({ chatId: id });
  return new Api.UpdateChatParticipantAdmin({
    chatId: id,
    userId: long(admin.id),
    isAdmin: chat.admins.has(admin),
    version: chat.revision,
  });
}

/** The owner's own reaction, made on their phone, counts as a contact's. */
function notifiesOf({ reactionNotifications, owner }: World, reactor: Actor | undefined): boolean {
  if (reactionNotifications !== 'contacts') return reactionNotifications === 'everyone';
  return reactor === owner || (reactor?.kind === 'user' && reactor.contact);
}

function pushFor(world: World, change: News): Api.TypeUpdates | undefined {
  if (change.kind === 'too-long') return tooLong(world, change.chat);
  const { chat } = change;
  if (change.kind === 'read') return updatesView(world, [readUpdate(chat)], []);
  if (change.kind === 'chat') {
    const update = chatUpdate(change);
    return update && updatesView(world, [update], [chat, chat.current]);
  }
  const { message } = change;
  if (!chat.joined || message.unseen) return undefined;
  const withPeers = (update: Api.TypeUpdate) => updatesView(world, [update], actorsOf(message));
  switch (change.kind) {
    case 'said':
      return travelsShort(message) ? shortMessage(message) : withPeers(newMessageUpdate(message));
    case 'edited':
      return withPeers(editUpdate(message));
    case 'pinned':
      return updatesView(world, [pinUpdate(message)], [chat]);
    case 'deleted':
      return updatesView(world, [deleteUpdate(message)], chat.isChannel ? [chat] : []);
    case 'reacted':
      if (world.switches.noReactionPushes || world.faults.stoppedPushes) return undefined;
      if (world.switches.noRemovalPushes && message.onlyLostReactions) return undefined;
      if (world.switches.reactionsArriveAsEdits) return withPeers(editUpdate(message, 'reacted'));
      if (!message.own || !notifiesOf(world, message.lastReactor)) return undefined;
      return withPeers(reactionsUpdate(message));
  }
}

/** Tells the account's connections of a change, if Telegram would. */
export function push(world: World, news: News): void {
  if (world.faults.stoppedPushes === 'all') return;
  const share = news.chat?.isChannel ? world.faults.thinned.get(news.chat.id) : undefined;
  if (share !== undefined && world.random() >= share) return;
  const activeSince = world.clock.monotonic() - IDLE_LIMIT;
  const connections = world.logins.active.flatMap(({ connection, activeAt }) =>
    connection && connection !== world.acting && activeAt > activeSince ? connection : [],
  );
  const updates = connections.length > 0 && pushFor(world, news);
  if (!updates) return;
  const deliver = () => {
    for (const connection of connections) connection.push(updates);
  };
  for (const delay of world.faults.pushes?.(updates) ?? [0]) {
    if (delay > 0) world.clock.after(delay, deliver);
    else deliver();
  }
}
