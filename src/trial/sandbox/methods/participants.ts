import { Api } from 'telegram';
import type { Chat } from '../model/chat.js';
import { refuse } from '../model/refusal.js';
import type { User } from '../model/user.js';
import { long, seconds } from '../tl.js';
import { ADMIN_RIGHTS, MUTED_RIGHTS, peerOf, peersView } from '../views/peers.js';
import { on } from './method.js';
import { findUser, readableChannel } from './resolve.js';

const joining = (chat: Chat, user: User) => ({
  userId: long(user.id),
  inviterId: long(chat.creator.id),
  date: seconds(chat.date),
});

export function basicParticipants(chat: Chat): Api.ChatParticipants {
  const participants = [...chat.members].map((user) => {
    if (!chat.admins.has(user)) return new Api.ChatParticipant(joining(chat, user));
    return user === chat.creator
      ? new Api.ChatParticipantCreator({ userId: long(user.id) })
      : new Api.ChatParticipantAdmin(joining(chat, user));
  });
  return new Api.ChatParticipants({
    chatId: long(chat.bareId),
    participants,
    version: chat.revision,
  });
}

function channelParticipant(chat: Chat, user: User): Api.TypeChannelParticipant {
  const fields = joining(chat, user);
  const { userId, inviterId: by, date } = fields;
  const self = user === chat.world.owner;
  if (chat.admins.has(user)) {
    const admin = { userId, adminRights: ADMIN_RIGHTS };
    if (user === chat.creator) return new Api.ChannelParticipantCreator(admin);
    const extra = self && { self, inviterId: by };
    return new Api.ChannelParticipantAdmin({ ...admin, ...extra, promotedBy: by, date });
  }
  if (chat.banned.has(user)) {
    const bannedRights = new Api.ChatBannedRights({ viewMessages: true, untilDate: 0 });
    return new Api.ChannelParticipantBanned({
      left: true,
      peer: peerOf(user),
      kickedBy: by,
      date,
      bannedRights,
    });
  }
  if (!self) return new Api.ChannelParticipant({ userId, date });
  if (chat.standing !== 'muted') return new Api.ChannelParticipantSelf(fields);
  const peer = peerOf(user);
  return new Api.ChannelParticipantBanned({ peer, kickedBy: by, date, bannedRights: MUTED_RIGHTS });
}

export const participantMethods = [
  on(Api.channels.GetParticipants, ({ channel, filter, offset, limit }, { world }) => {
    const chat = readableChannel(world, channel);
    if (chat.kind === 'broadcast') refuse('CHAT_ADMIN_REQUIRED');
    const admins = filter instanceof Api.ChannelParticipantsAdmins;
    if (!admins && !(filter instanceof Api.ChannelParticipantsRecent))
      refuse('INPUT_FILTER_INVALID');
    const isHidden = chat.settings.hiddenMembers && !chat.admins.has(world.owner);
    const all = [...chat.members].filter(
      (user) => chat.admins.has(user) || (!admins && (!isHidden || user.bot)),
    );
    const page = all.slice(offset, offset + Math.min(limit, 200));
    return new Api.channels.ChannelParticipants({
      count: all.length,
      participants: page.map((user) => channelParticipant(chat, user)),
      ...peersView(page),
    });
  }),

  on(Api.channels.GetParticipant, ({ channel, participant }, { world }) => {
    const chat = readableChannel(world, channel);
    const user = findUser(world, participant) ?? refuse('PARTICIPANT_ID_INVALID');
    const inside = user === world.owner ? chat.joined : chat.members.has(user);
    // Only an admin is shown a ban. To anyone else, a removed member is simply not there.
    const shownBanned = chat.banned.has(user) && chat.admins.has(world.owner);
    if (!inside && !shownBanned) refuse('USER_NOT_PARTICIPANT');
    return new Api.channels.ChannelParticipant({
      participant: channelParticipant(chat, user),
      ...peersView([user]),
    });
  }),
];
