/** Listing and choosing groups, which `groups` and a first `start` share. */
import type { GroupName } from '../../chat/group.js';
import { findGroup, listGroups } from '../../engine/engine.js';
import { OwnerError } from '../../errors.js';
import type { Bot } from '../control/protocol.js';
import { ask } from '../terminal/ask.js';
import { print } from '../terminal/print.js';

export const NO_GROUPS = 'This account is in no group. Join or create one in Telegram first.';

export const titleOf = ({ title, username }: GroupName) =>
  username ? `${title} (@${username})` : title;

export async function groupsOf({ actions, gateway }: Bot): Promise<GroupName[]> {
  await actions.connect();
  return listGroups(gateway);
}

export async function choose({ actions }: Bot, group: GroupName): Promise<void> {
  await actions.choose(group);
  print(
    `Chose ${titleOf(group)}, ${group.id}. Its config is a pinned message that starts with #queue.`,
  );
}

/** For the first start, in a terminal. */
export async function askForGroup(bot: Bot): Promise<void> {
  const groups = await groupsOf(bot);
  if (groups.length === 0) throw new OwnerError(NO_GROUPS, 2);
  const rows = groups.map((group, index) => `${String(index + 1).padStart(4)}. ${titleOf(group)}`);
  print('', 'Your groups:', ...rows, 'You can add more later, with "queuebot groups add".');
  for (;;) {
    const typed = (await ask('Which group? Its number, title or link:')).trim();
    if (!typed) continue;
    try {
      const numbered = /^\d+\.?$/.test(typed) ? groups[parseInt(typed) - 1] : undefined;
      await choose(bot, numbered ?? (await findGroup(bot.gateway, typed, groups)));
      return;
    } catch (error) {
      if (!(error instanceof OwnerError) || error.exitCode !== 2) throw error;
      print(error.message);
    }
  }
}
