import { Api } from 'telegram';
import type { Actor, ChatInfo } from '../model/chat-info.js';
import type { User } from '../model/user.js';
import { cached, long, make, seconds } from '../tl.js';

const RIGHTS = {
  changeInfo: true,
  deleteMessages: true,
  banUsers: true,
  inviteUsers: true,
  pinMessages: true,
  manageTopics: true,
  other: true,
};

export const ADMIN_RIGHTS = new Api.ChatAdminRights(RIGHTS);
const ANONYMOUS_RIGHTS = new Api.ChatAdminRights({ ...RIGHTS, anonymous: true });

export const MUTED_RIGHTS = new Api.ChatBannedRights({
  sendMessages: true,
  sendPlain: true,
  sendMedia: true,
  sendDocs: true,
  pinMessages: true,
  untilDate: 0,
});

export const peerOf = cached((actor: Actor): Api.TypePeer => {
  if (actor.kind === 'user' || actor.kind === 'private') {
    return new Api.PeerUser({ userId: long(actor.id) });
  }
  const id = long(actor.bareId);
  return actor.isChannel
    ? new Api.PeerChannel({ channelId: id })
    : new Api.PeerChat({ chatId: id });
});

export const userView = cached((user: User) => {
  const [, firstName = user.name, lastName] = /^(\S+) (\S.*)$/s.exec(user.name) ?? [];
  return make(Api.User, {
    id: long(user.id),
    self: user.phone !== undefined,
    phone: user.phone,
    min: user.min,
    premium: user.premium,
    ...(user.bot && { bot: true, botInfoVersion: 1 }),
    accessHash: long(user.min ? ~BigInt(user.accessHash) : user.accessHash),
    firstName,
    lastName,
    username: user.username,
  });
});

/** GramJS has no name for bit 27, `send_reactions`, so it is set in the bytes. */
function withReactionsBanned(rights: Api.ChatBannedRights): Api.ChatBannedRights {
  const bytes = rights.getBytes();
  const flags = bytes.readUInt32LE(4) | (1 << 27);
  bytes.writeUInt32LE(flags, 4);
  return Object.assign(rights, { flags, getBytes: () => bytes });
}

/** A basic group cannot mute one person: there the owner is muted along with all members. */
function defaultRights({ kind, standing, settings }: ChatInfo): Api.ChatBannedRights {
  if (kind === 'basic' && standing === 'muted') return MUTED_RIGHTS;
  const rights = new Api.ChatBannedRights({
    pinMessages: !settings.membersCanPin,
    sendDocs: !settings.membersCanSendFiles,
    untilDate: 0,
  });
  return settings.membersCanReact ? rights : withReactionsBanned(rights);
}

export const chatView = cached((chat: ChatInfo): Api.TypeChat => {
  const { owner } = chat.world;
  const name = { id: long(chat.bareId), title: chat.name };
  const admin = chat.admins.has(owner) && !chat.upgradedTo;
  const rights = chat.ownerMask === chat ? ANONYMOUS_RIGHTS : ADMIN_RIGHTS;
  const shared = {
    ...name,
    photo: new Api.ChatPhotoEmpty(),
    date: seconds(chat.date),
    creator: chat.creator === owner && chat.admins.has(owner),
    // The creator of a basic group has every right, and none is listed.
    adminRights: admin && (chat.isChannel || chat.creator !== owner) ? rights : undefined,
    defaultBannedRights: chat.kind === 'broadcast' ? undefined : defaultRights(chat),
  };
  if (!chat.isChannel) {
    if (!chat.joined) return new Api.ChatForbidden(name);
    const next = chat.upgradedTo;
    return make(Api.Chat, {
      ...shared,
      participantsCount: next ? 0 : chat.members.size,
      version: chat.revision,
      deactivated: next !== undefined,
      migratedTo:
        next &&
        new Api.InputChannel({ channelId: long(next.bareId), accessHash: long(next.accessHash) }),
    });
  }
  const channel = {
    accessHash: long(chat.accessHash),
    megagroup: chat.kind === 'supergroup',
    broadcast: chat.kind === 'broadcast',
  };
  if (chat.standing === 'kicked') return new Api.ChannelForbidden({ ...name, ...channel });
  return make(Api.Channel, {
    ...shared,
    ...channel,
    left: !chat.joined,
    min: !chat.joined && chat.username === undefined,
    username: chat.username,
    forum: chat.settings.forum,
    slowmodeEnabled: chat.settings.slowMode > 0,
    bannedRights: chat.standing === 'muted' ? MUTED_RIGHTS : undefined,
  });
});

/** The `users` and `chats` that go with an answer which names these actors. */
export function peersView(actors: Iterable<Actor>): { users: Api.User[]; chats: Api.TypeChat[] } {
  const users = new Set<Api.User>();
  const chats = new Set<Api.TypeChat>();
  for (const actor of actors) {
    if (actor.kind === 'user') users.add(userView(actor));
    else if (actor.kind === 'private') users.add(userView(actor.creator));
    else chats.add(chatView(actor));
  }
  return { users: [...users], chats: [...chats] };
}
