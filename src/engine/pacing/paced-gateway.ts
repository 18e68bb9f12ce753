/** The gateway with every call going through the pacer, and its failures counted. */
import { failedAs } from '../../chat/failure.js';
import type { EachRequest, Gateway, Reader } from '../../chat/gateway.js';
import { SAVED_MESSAGES, type Chat, type GroupName } from '../../chat/group.js';
import type { NewFile } from '../../chat/message.js';
import { MINUTE, SECOND, sleep, type Timer } from '../../time.js';
import type { Failures, Task } from '../state/failures.js';
import type { Pacer, WriteMethod } from './pacer.js';

/** These are put off rather than waited for, so that a long reading does not hold up its group's lists. */
const BRIEF = 2 * SECOND;

/** A basic group's members come with its settings, and a supergroup's as its admins do. Waits are shared. */
const methodFor = ({ kind }: GroupName, inSupergroup: keyof Reader) =>
  kind === 'basic' ? 'groupInfo' : inSupergroup;

export function paced(gateway: Gateway, pacer: Pacer, failures: Failures, clock: Timer): Gateway {
  const read = <T>(
    method: keyof Gateway,
    task: Task,
    call: () => Promise<T>,
    patience = Infinity,
  ) => failures.during(task, () => pacer.read(method, patience, call));
  const write = <T>(method: WriteMethod, task: Task & { chatId: string }, call: () => Promise<T>) =>
    failures.during(task, () => pacer.write(method, task.chatId, call));
  const inChat = (doing: string, chat: Chat, messageId?: number) => ({
    doing,
    chatId: chat.id,
    messageId,
  });
  const listingChats = { doing: 'Reading the list of chats' };
  const inSaved = (doing: string) => inChat(doing, SAVED_MESSAGES);

  /**
   * For a call of many requests. Once it is under way, each leaves room for the reads that lists
   * wait for, and sits out one short flood wait, which would otherwise waste all that went before.
   */
  function oneByOne(method: keyof Gateway, task: Task): EachRequest {
    let made = 0;
    return async (request) => {
      if (made++ === 0) return read(method, task, request);
      const untilRoom = pacer.pollAt() - clock.now();
      if (untilRoom > 0) await sleep(clock, untilRoom);
      return read(method, task, request).catch(async (error: unknown) => {
        if (!failedAs(error, 'flood') || error.wait > MINUTE) throw error;
        await sleep(clock, error.wait + 2 * SECOND);
        return read(method, task, request);
      });
    };
  }
  const upload = (file: NewFile) =>
    gateway.upload(file, oneByOne('upload', { doing: 'Uploading a file' }));
  /** Before the write takes its turn, so that no other write waits for the parts or their flood waits. */
  const uploaded = async (file: NewFile) => ({
    ...file,
    uploadId: file.uploadId ?? (await upload(file)),
  });

  return {
    me: () => read('me', { doing: 'Signing in' }, () => gateway.me()),
    limits: () => read('limits', { doing: "Reading Telegram's limits" }, () => gateway.limits()),
    availableReactions: () =>
      read('availableReactions', { doing: "Reading Telegram's emoji" }, () =>
        gateway.availableReactions(),
      ),
    reactionNotifications: () =>
      read('reactionNotifications', { doing: 'Reading the notification settings' }, () =>
        gateway.reactionNotifications(),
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
    findSaved: (text) =>
      gateway.findSaved(text, oneByOne('search', inSaved('Searching for files'))),
    scheduled: () =>
      read('scheduled', inSaved('Reading the scheduled messages'), () => gateway.scheduled()),
    download: (file) =>
      gateway.download(file, oneByOne('download', { doing: 'Downloading a file' })),
    reactionSummaries: (chat, ids) =>
      read('reactionSummaries', inChat('Counting reactions', chat), () =>
        gateway.reactionSummaries(chat, ids),
      ),
    // A post with no reactions can fail here too, so its readers judge what counts as a failure.
    reactions: (chat, id, offset) =>
      pacer.read('reactions', Infinity, () => gateway.reactions(chat, id, offset)),
    async send(chat, draft) {
      const ready = draft.file ? { ...draft, file: await uploaded(draft.file) } : draft;
      return write('send', inChat('Sending a message', chat), () => gateway.send(chat, ready));
    },
    edit: (chat, id, content) =>
      write('edit', inChat('Editing a post', chat, id), () => gateway.edit(chat, id, content)),
    pin: (chat, id, pinned) =>
      write('pin', inChat('Pinning a post', chat), () => gateway.pin(chat, id, pinned)),
    upload,
    async replaceFile(id, caption, file) {
      const ready = await uploaded(file);
      return write('edit', inSaved('Replacing a file'), () =>
        gateway.replaceFile(id, caption, ready),
      );
    },
    deleteSaved(ids) {
      const task = inSaved('Deleting a message');
      let lookedUp = false;
      // The first request fetches the messages, and the second deletes them.
      return gateway.deleteSaved(ids, (request) => {
        if (lookedUp) return write('delete', task, request);
        lookedUp = true;
        return read('messages', task, request);
      });
    },
    // To Telegram these two are a send and an edit, so they share those waits.
    schedule: (draft, at) =>
      write('send', inSaved('Sending a message'), () => gateway.schedule(draft, at)),
    reschedule: (id, content, at) =>
      write('edit', inSaved('Moving a scheduled message'), () =>
        gateway.reschedule(id, content, at),
      ),
    unschedule: (ids) =>
      write('unschedule', inSaved('Deleting a scheduled message'), () => gateway.unschedule(ids)),
    // It writes in no chat, and a failure costs nothing: "online" runs out by itself.
    setOffline: () => pacer.read('setOffline', BRIEF, () => gateway.setOffline()),
    listen: (listener) => gateway.listen(listener),
    connected: () => gateway.connected(),
    now: () => gateway.now(),
  };
}
