/** Who is in a group. */
import { Api } from 'telegram';
import type { Chat } from '../chat/group.js';
import type { Person } from '../chat/person.js';
import { ignoring } from './failures.js';
import { inputChannel, isSupergroup, long } from './peers.js';
import type { Wire } from './wire.js';

async function basicMembers(wire: Wire, chat: Chat): Promise<string[] | undefined> {
  const request = new Api.messages.GetFullChat({ chatId: long(chat.id).negate() });
  const { fullChat } = await wire.invoke(request);
  const listed = fullChat instanceof Api.ChatFull ? fullChat.participants : undefined;
  if (!(listed instanceof Api.ChatParticipants)) return undefined;
  return listed.participants.map(({ userId }) => userId.toString());
}

function isInside(participant: Api.TypeChannelParticipant): boolean {
  if (participant instanceof Api.ChannelParticipantLeft) return false;
  if (!(participant instanceof Api.ChannelParticipantBanned)) return true;
  // Someone who is only muted is "banned" too.
  return !participant.left && !participant.bannedRights.viewMessages;
}

export async function members(wire: Wire, chat: Chat): Promise<string[]> {
  if (!isSupergroup(chat)) return (await basicMembers(wire, chat)) ?? [];
  const request = new Api.channels.GetParticipants({
    channel: inputChannel(chat),
    filter: new Api.ChannelParticipantsRecent(),
    offset: 0,
    limit: 200,
    hash: long(0),
  });
  const answer = await wire.invoke(request).catch(ignoring('CHAT_ADMIN_REQUIRED'));
  if (!(answer instanceof Api.channels.ChannelParticipants)) return [];
  return answer.participants.flatMap((each) => ('userId' in each ? each.userId.toString() : []));
}

export async function isMember(wire: Wire, chat: Chat, person: Person): Promise<boolean> {
  if (!isSupergroup(chat)) return (await basicMembers(wire, chat))?.includes(person.id) ?? true;
  const participant = new Api.InputPeerUser({
    userId: long(person.id),
    accessHash: long(person.accessHash ?? 0),
  });
  const request = new Api.channels.GetParticipant({ channel: inputChannel(chat), participant });
  const answer = await wire.invoke(request).catch(ignoring('USER_NOT_PARTICIPANT'));
  return answer !== undefined && isInside(answer.participant);
}
