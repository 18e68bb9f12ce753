/** Choosing a group and letting it go. */
import type { GroupName } from '../../chat/group.js';
import { OwnerError } from '../../errors.js';
import type { GroupRecord } from '../../store/state.js';
import { SECOND } from '../../time.js';
import { names } from '../state/group-names.js';
import type { Tx } from '../state/transactions.js';
import { chosenGroups, groupOfChat, isChosen } from '../state/lookup.js';
import { withdraw } from './outbox.js';

/** Changes a group's record, making one if there is none. */
export function choose(tx: Tx, name: GroupName, change: Partial<GroupRecord>): void {
  const before = groupOfChat(tx.state, name.id);
  const id = before?.id ?? name.id;
  // Telegram's dates are whole seconds.
  const commandsFrom = tx.clock.now() - SECOND;
  const { accessHash, title, username, kind } = name;
  tx.edit(({ groups }) => {
    const chat = { id: name.id, accessHash, title, username, kind };
    const group = (groups[id] ??= { id, chat, settings: [], commandsFrom, drawn: [] });
    // What was said while the group was not served is no command.
    if (!isChosen(group)) group.commandsFrom = commandsFrom;
    Object.assign(group, change);
  });
  if (isChosen(tx.state.groups[id])) {
    tx.lookAgain(id);
  } else {
    withdraw(tx, (message) => message.groupId === id && message.kind !== 'post');
  }
}

export function release(tx: Tx, typed: string): GroupName {
  const matches = chosenGroups(tx.state).filter(
    ({ id, chat, settings }) => id === typed || settings.includes(typed) || names(typed, chat),
  );
  const [group] = matches;
  if (!group || matches.length > 1) {
    const cause = group ? 'Several chosen groups are' : 'No chosen group is';
    throw new OwnerError(
      `${cause} called "${typed}". "queuebot status" lists them with their ids.`,
      2,
    );
  }
  choose(tx, group.chat, { choice: 'removed' });
  return group.chat;
}
