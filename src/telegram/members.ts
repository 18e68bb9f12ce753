/** Who is in a group. */
import { Api } from 'telegram';
import type { Members } from '../chat/gateway.js';
import type { Chat } from '../chat/group.js';
import type { Person } from '../chat/person.js';
import { ignoring } from './failures.js';
import { indexPeers, inputChannel, isSupergroup, long, personOf } from './peers.js';
import type { Wire } from './wire.js';

const NONE: Members = { listed: [], total: 0 };

function membersOf(ids: Api.long[], users: Api.TypeUser[], total = ids.length): Members {
  const peers = indexPeers(users);
  const listed = ids.map(String).map((id) => {
    const user = peers.get(id);
    const isHuman = user instanceof Api.User && !user.bot && !user.deleted;
    return { person: personOf(id, peers), isHuman };
  });
  return { listed, total };
}

async function basicMembers(wire: Wire, chat: Chat): Promise<Members> {
  const request = new Api.messages.GetFullChat({ chatId: long(chat.id).negate() });
  const { fullChat, users } = await wire.invoke(request);
  const listed = fullChat instanceof Api.ChatFull ? fullChat.participants : undefined;
  if (!(listed instanceof Api.ChatParticipants)) return NONE;
  const ids = listed.participants.map(({ userId }) => userId);
  return membersOf(ids, users);
}

function isInside(participant: Api.TypeChannelParticipant): boolean {
  if (participant instanceof Api.ChannelParticipantLeft) return false;
  if (!(participant instanceof Api.ChannelParticipantBanned)) return true;
  // Someone who is only muted is "banned" too.
  return !participant.left && !participant.bannedRights.viewMessages;
}

export async function members(wire: Wire, chat: Chat): Promise<Members> {
  if (!isSupergroup(chat)) return basicMembers(wire, chat);
  const request = new Api.channels.GetParticipants({
    channel: inputChannel(chat),
    filter: new Api.ChannelParticipantsRecent(),
    offset: 0,
    limit: 200,
    hash: long(0),
  });
  const answer = await wire.invoke(request).catch(ignoring('CHAT_ADMIN_REQUIRED'));
  if (!(answer instanceof Api.channels.ChannelParticipants)) return NONE;
  const ids = answer.participants.flatMap((each) => ('userId' in each ? [each.userId] : []));
  return membersOf(ids, answer.users, answer.count);
}

export async function isMember(wire: Wire, chat: Chat, person: Person): Promise<boolean> {
  if (!isSupergroup(chat)) {
    const { listed, total } = await basicMembers(wire, chat);
    return total === 0 || listed.some((one) => one.person.id === person.id);
  }
  const participant = new Api.InputPeerUser({
    userId: long(person.id),
    accessHash: long(person.accessHash ?? 0),
  });
  const request = new Api.channels.GetParticipant({ channel: inputChannel(chat), participant });
  const answer = await wire.invoke(request).catch(ignoring('USER_NOT_PARTICIPANT'));
  return answer !== undefined && isInside(answer.participant);
}
