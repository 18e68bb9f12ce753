import type { Gateway, Reader } from '../../chat/gateway.js';
import type { Pacer } from './pacer.js';

/** The gateway with every call going through the pacer. */
export function paced(gateway: Gateway, pacer: Pacer): Gateway {
  const read =
    <A extends unknown[], R>(method: keyof Reader, call: (...args: A) => Promise<R>) =>
    (...args: A) =>
      pacer.read(method, () => call(...args));
  return {
    me: read('me', () => gateway.me()),
    limits: read('limits', () => gateway.limits()),
    availableReactions: read('availableReactions', () => gateway.availableReactions()),
    reactionNotificationsOn: read('reactionNotificationsOn', () =>
      gateway.reactionNotificationsOn(),
    ),
    groups: read('groups', gateway.groups.bind(gateway)),
    groupByInvite: read('groupByInvite', gateway.groupByInvite.bind(gateway)),
    groupInfo: read('groupInfo', gateway.groupInfo.bind(gateway)),
    admins: read('admins', gateway.admins.bind(gateway)),
    topics: read('topics', gateway.topics.bind(gateway)),
    recentChats: read('recentChats', () => gateway.recentChats()),
    accountPts: read('accountPts', () => gateway.accountPts()),
    activity: read('activity', gateway.activity.bind(gateway)),
    history: read('history', gateway.history.bind(gateway)),
    search: read('search', gateway.search.bind(gateway)),
    messages: read('messages', gateway.messages.bind(gateway)),
    download: read('download', gateway.download.bind(gateway)),
    reactionSummaries: read('reactionSummaries', gateway.reactionSummaries.bind(gateway)),
    reactions: read('reactions', gateway.reactions.bind(gateway)),
    send: (chat, draft) => pacer.write('send', chat.id, () => gateway.send(chat, draft)),
    edit: (chat, id, content) =>
      pacer.write('edit', chat.id, () => gateway.edit(chat, id, content)),
    pin: (chat, id, pinned) => pacer.write('pin', chat.id, () => gateway.pin(chat, id, pinned)),
    listen: (listener) => gateway.listen(listener),
    connected: () => gateway.connected(),
  };
}
