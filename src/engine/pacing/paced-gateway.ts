/** The gateway with every call going through the pacer, and its failures counted. */
import type { Gateway, Reader } from '../../chat/gateway.js';
import type { Chat, GroupName } from '../../chat/group.js';
import { SECOND } from '../../time.js';
import type { Failures, Task } from '../state/failures.js';
import type { Pacer, WriteMethod } from './pacer.js';

/** These are put off rather than waited for, so that a long reading does not hold up its group's lists. */
const BRIEF = 2 * SECOND;

/** A basic group's members come with its settings, and a supergroup's as its admins do. Waits are shared. */
const methodFor = ({ kind }: GroupName, inSupergroup: keyof Reader) =>
  kind === 'basic' ? 'groupInfo' : inSupergroup;

export function paced(gateway: Gateway, pacer: Pacer, failures: Failures): Gateway {
  const read = <T>(method: keyof Reader, task: Task, call: () => Promise<T>, patience = Infinity) =>
    failures.during(task, () => pacer.read(method, patience, call));
  const write = <T>(method: WriteMethod, task: Task & { chatId: string }, call: () => Promise<T>) =>
    failures.during(task, () => pacer.write(method, task.chatId, call));
  const inChat = (doing: string, chat: Chat, messageId?: number) => ({
    doing,
    chatId: chat.id,
    messageId,
  });
  const listingChats = { doing: 'Reading the list of chats' };

  return {
    me: () => read('me', { doing: 'Signing in' }, () => gateway.me()),
    limits: () => read('limits', { doing: "Reading Telegram's limits" }, () => gateway.limits()),
    availableReactions: () =>
      read('availableReactions', { doing: "Reading Telegram's emoji" }, () =>
        gateway.availableReactions(),
      ),
    reactionNotificationsOn: () =>
      read('reactionNotificationsOn', { doing: 'Reading the notification settings' }, () =>
        gateway.reactionNotificationsOn(),
      ),
    groups: (cursor) => read('groups', listingChats, () => gateway.groups(cursor)),
    // To Telegram this is the same method, so it shares that budget and those waits.
    recentChats: () => read('groups', listingChats, () => gateway.recentChats(), BRIEF),
    groupByInvite: (hash) =>
      read('groupByInvite', { doing: 'Looking up an invite link' }, () =>
        gateway.groupByInvite(hash),
      ),
    groupInfo: (chat) =>
      read('groupInfo', inChat("Reading the group's settings", chat), () =>
        gateway.groupInfo(chat),
      ),
    admins: (chat) =>
      read('admins', inChat('Reading who is an admin', chat), () => gateway.admins(chat)),
    // A group may refuse these, and nothing waits for them, so a failure is nobody's problem.
    members: (chat) => pacer.read(methodFor(chat, 'admins'), BRIEF, () => gateway.members(chat)),
    isMember: (chat, person) =>
      pacer.read(methodFor(chat, 'isMember'), BRIEF, () => gateway.isMember(chat, person)),
    topics: (chat, query) =>
      read('topics', inChat('Reading the topics', chat), () => gateway.topics(chat, query)),
    accountPts: () =>
      read('accountPts', { doing: "Reading the account's state" }, () => gateway.accountPts()),
    activity: (chats) =>
      read('activity', { doing: 'Asking which groups have changed' }, () =>
        gateway.activity(chats),
      ),
    history: (chat, range) =>
      read(
        'history',
        inChat('Reading new messages', chat),
        () => gateway.history(chat, range),
        BRIEF,
      ),
    search: (chat, filter, range) =>
      read(
        'search',
        inChat(filter === 'pinned' ? 'Reading the pins' : 'Searching for own messages', chat),
        () => gateway.search(chat, filter, range),
        BRIEF,
      ),
    messages: (chat, ids) =>
      read('messages', inChat('Fetching posts', chat), () => gateway.messages(chat, ids)),
    download: (file) =>
      read('download', { doing: 'Downloading a config file' }, () => gateway.download(file)),
    reactionSummaries: (chat, ids) =>
      read('reactionSummaries', inChat('Counting reactions', chat), () =>
        gateway.reactionSummaries(chat, ids),
      ),
    // A post with no reactions can fail here too, so its readers judge what counts as a failure.
    reactions: (chat, id, offset) =>
      pacer.read('reactions', Infinity, () => gateway.reactions(chat, id, offset)),
    send: (chat, draft) =>
      write('send', inChat('Sending a message', chat), () => gateway.send(chat, draft)),
    edit: (chat, id, content) =>
      write('edit', inChat('Editing a post', chat, id), () => gateway.edit(chat, id, content)),
    pin: (chat, id, pinned) =>
      write('pin', inChat('Pinning a post', chat), () => gateway.pin(chat, id, pinned)),
    listen: (listener) => gateway.listen(listener),
    connected: () => gateway.connected(),
    now: () => gateway.now(),
  };
}
