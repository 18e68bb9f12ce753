/** One group: its settings, the account's rights in it, its admins and its topics. */
import { Api } from 'telegram';
import type { Chat, GroupInfo, Topic } from '../chat/group.js';
import { SECOND } from '../time.js';
import { ignoring } from './failures.js';
import {
  basicGroupId,
  channelId,
  groupNameOf,
  indexPeers,
  inputChannel,
  isSupergroup,
  long,
} from './peers.js';
import { emojiOf } from './reactions.js';
import type { Wire } from './wire.js';

const DEFAULT_REACTIONS_LIMIT = 11;

export async function groupInfo(wire: Wire, chat: Chat): Promise<GroupInfo> {
  const { fullChat: full, chats } = await wire.invoke(
    isSupergroup(chat)
      ? new Api.channels.GetFullChannel({ channel: inputChannel(chat) })
      : new Api.messages.GetFullChat({ chatId: long(chat.id.slice(1)) }),
  );
  const peers = indexPeers(chats);
  const raw = peers.get(chat.id);
  const group = raw instanceof Api.Chat || raw instanceof Api.Channel ? raw : undefined;
  const name = groupNameOf(chat.id, peers);
  return {
    ...name,
    accessHash: name.accessHash ?? chat.accessHash,
    ...rightsIn(group),
    reactions: allowedReactions(full.availableReactions),
    reactionsUnstated: !full.availableReactions,
    ...(onlyAdminsReact(group) && { onlyAdminsReact: true }),
    reactionsLimit: full.reactionsLimit || DEFAULT_REACTIONS_LIMIT,
    autoDelete: (full.ttlPeriod ?? 0) * SECOND,
    ...(full instanceof Api.ChatFull ? basicFacts(full, group) : supergroupFacts(full, group)),
  };
}

type Group = Api.Chat | Api.Channel | undefined;

const isAdmin = (group: Group) => Boolean(group?.creator) || Boolean(group?.adminRights);

/** `send_reactions` is newer than GramJS's layer, which keeps the bit but has no name for it. */
const SEND_REACTIONS = 1 << 27;

function onlyAdminsReact(group: Group): boolean {
  const { flags = 0 } = (group?.defaultBannedRights ?? {}) as { flags?: number };
  return (flags & SEND_REACTIONS) !== 0;
}

function rightsIn(group: Group) {
  const channel = group instanceof Api.Channel ? group : undefined;
  const gone = group instanceof Api.Chat ? group.deactivated : channel?.bannedRights?.viewMessages;
  if (!group || group.left || gone) return { member: false, canWrite: false, canPin: false };
  const bans = [group.defaultBannedRights, channel?.bannedRights];
  const silenced = bans.some((ban) => ban?.sendMessages || ban?.sendPlain) || channel?.gigagroup;
  const pinsByRank = Boolean(group.creator) || Boolean(group.adminRights?.pinMessages);
  // In a public supergroup, members cannot pin whatever its default rights say.
  const isPublic =
    Boolean(channel?.username) ||
    Boolean(channel?.hasGeo) ||
    Boolean(channel?.usernames?.some(({ active }) => active));
  return {
    member: true,
    canWrite: isAdmin(group) || !silenced,
    canPin: pinsByRank || (!isPublic && !bans.some((ban) => ban?.pinMessages)),
  };
}

/**
 * Telegram's apps read an absent setting as "none". Here it is "all", and the owner is told:
 * a wrong "none" would pause a working group, while a wrong "all" costs one idle post.
 */
function allowedReactions(setting: Api.TypeChatReactions | undefined): GroupInfo['reactions'] {
  if (setting instanceof Api.ChatReactionsSome) return setting.reactions.flatMap(emojiOf);
  return setting instanceof Api.ChatReactionsNone ? [] : 'all';
}

function basicFacts({ participants }: Api.ChatFull, group: Group) {
  const heir = group instanceof Api.Chat ? group.migratedTo : undefined;
  return {
    forum: false,
    slowMode: 0,
    admins:
      participants instanceof Api.ChatParticipants
        ? participants.participants
            .filter((each) => !(each instanceof Api.ChatParticipant))
            .map((each) => each.userId.toString())
        : undefined,
    upgradedTo:
      heir instanceof Api.InputChannel
        ? { id: channelId(heir.channelId), accessHash: heir.accessHash.toString() }
        : undefined,
  };
}

function supergroupFacts(full: Api.ChannelFull, group: Group) {
  const origin = full.migratedFromChatId;
  return {
    forum: group instanceof Api.Channel && Boolean(group.forum),
    slowMode: isAdmin(group) ? 0 : (full.slowmodeSeconds ?? 0) * SECOND,
    ...(full.hiddenPrehistory && { hiddenHistory: true, pinnedId: full.pinnedMsgId ?? undefined }),
    // https://core.telegram.org/method/channels.toggleParticipantsHidden
    ...(full.participantsHidden && !isAdmin(group) && { hiddenMembers: true }),
    upgradedFrom: origin ? { id: basicGroupId(origin) } : undefined,
    disguised:
      Boolean(group?.adminRights?.anonymous) || full.defaultSendAs instanceof Api.PeerChannel,
  };
}

export async function admins(wire: Wire, chat: Chat): Promise<string[]> {
  if (!isSupergroup(chat)) return (await groupInfo(wire, chat)).admins ?? [];
  const answer = await wire.invoke(
    new Api.channels.GetParticipants({
      channel: inputChannel(chat),
      filter: new Api.ChannelParticipantsAdmins(),
      offset: 0,
      limit: 200,
      hash: long(0),
    }),
  );
  if (!(answer instanceof Api.channels.ChannelParticipants)) return [];
  // The list can also hold bots that are no admins.
  return answer.participants
    .filter(
      (each) =>
        each instanceof Api.ChannelParticipantAdmin ||
        each instanceof Api.ChannelParticipantCreator,
    )
    .map((each) => each.userId.toString());
}

export async function topics(wire: Wire, chat: Chat, query: string): Promise<Topic[]> {
  if (!isSupergroup(chat)) return [];
  const request = new Api.channels.GetForumTopics({
    channel: inputChannel(chat),
    ...(query ? { q: query } : {}),
    offsetDate: 0,
    offsetId: 0,
    offsetTopic: 0,
    limit: 100,
  });
  const answer = await wire.invoke(request).catch(ignoring('CHANNEL_FORUM_MISSING'));
  return (answer?.topics ?? [])
    .filter((topic) => topic instanceof Api.ForumTopic)
    .map(({ id, title, closed }) => ({ id, title, closed: Boolean(closed) }));
}
