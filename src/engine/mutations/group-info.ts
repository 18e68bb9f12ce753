/**
 * Storing what Telegram says of a group, and following its upgrade to a supergroup.
 * https://core.telegram.org/api/channel#migration
 */
import { isDeepStrictEqual } from 'node:util';
import type { Chat, GroupInfo } from '../../chat/group.js';
import type { GroupRecord } from '../../store/state.js';
import type { Tx } from '../state/transactions.js';
import { copiesIn, groupOfChat } from '../state/lookup.js';
import { drop, editMessage } from './outbox.js';
import { retire } from './posts.js';
import { tellOwner } from './tell-owner.js';
import { closeQuestions } from './questions/questions.js';
import { judge } from './pause-group.js';

const ONLY_ADMINS_REACT =
  "Members may not react in this group, so they cannot sign up with a tap. Ask an admin to allow it in the group's settings, under Permissions.";

/** A supergroup has a new id and new message ids, so nothing in the old chat can be edited or answered. */
function upgrade(tx: Tx, groupId: string, to: Chat): void {
  tx.editGroup(groupId, (group) => {
    group.chat = { title: group.chat.title, kind: 'supergroup', ...to };
    group.info = group.trouble = group.readUpTo = group.knownUpTo = undefined;
  });
  for (const { reason, kind, groupId: id } of Object.values(tx.state.outbox)) {
    if (id !== groupId) continue;
    // A bill is made out only once, and makes sense without the post that it answers.
    if (kind === 'bill') editMessage(tx, reason, { replyTo: undefined, tried: undefined });
    else drop(tx, reason);
  }
  for (const { occurrence, copy } of copiesIn(tx.state, groupId)) {
    for (const { reason } of copy.posts) retire(tx, occurrence.id, reason, 'upgraded');
    closeQuestions(tx, occurrence.id, (question) => question.groupId === groupId);
    tx.editOccurrence(occurrence.id, (draft) => {
      for (const own of draft.copies) if (own.groupId === groupId) own.replyTo = undefined;
    });
  }
  Object.assign(tx.watch(groupId), {
    recovered: false,
    strays: [],
    origins: [],
    unreadable: undefined,
    chatterUpTo: undefined,
    pushesSuffice: false,
    heardAt: new Map(),
    editedReplies: new Map(),
  });
}

/** A group chosen under both of its ids must be served once, by the record that has its lists. */
function handOver(tx: Tx, from: GroupRecord, to: GroupRecord): void {
  tx.editGroup(to.id, (group) => {
    group.choice =
      from.choice === 'added' || group.choice === 'removed' ? from.choice : group.choice;
    group.settings.push(...from.settings);
  });
  tx.editGroup(from.id, (group) => Object.assign(group, { choice: 'removed', settings: [] }));
  if (to.chat.id !== from.chat.id) upgrade(tx, to.id, from.chat);
  tx.ask(to.id, 'info');
}

/** `before` is the group as it was when Telegram was asked. No `info` means that it would not say. */
export function takeInfo(tx: Tx, before: GroupRecord, info: GroupInfo | undefined): void {
  const groupId = before.id;
  if (tx.state.groups[groupId]?.chat.id !== before.chat.id) return;
  if (info?.upgradedTo) return upgrade(tx, groupId, info.upgradedTo);
  const earlier = info?.upgradedFrom && groupOfChat(tx.state, info.upgradedFrom.id);
  if (earlier && earlier.id !== groupId) return handOver(tx, before, earlier);
  if (info?.member && !isDeepStrictEqual(info, before.info)) {
    const { id, accessHash = before.chat.accessHash, title, username, kind } = info;
    tx.editGroup(groupId, (group) => {
      group.info = info;
      group.chat = { id, accessHash, title, username, kind };
    });
  }
  // Nothing is paused: admins can still react, anyone can type `+`, and some groups ban it each night.
  if (info?.member && info.onlyAdminsReact && !before.info?.onlyAdminsReact)
    tellOwner(tx, 'only-admins-react', ONLY_ADMINS_REACT, groupId);
  judge(tx, groupId, info);
}
