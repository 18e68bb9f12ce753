/** Listing and choosing groups, which `groups` and a first `start` share. */
import type { GroupName } from '../../chat/group.js';
import { listGroups } from '../../engine/engine.js';
import { OwnerError } from '../../errors.js';
import type { Bot } from '../control/protocol.js';
import { ask } from '../terminal/ask.js';
import { print } from '../terminal/print.js';
import { offerConfig } from './first-config.js';
import { matchGroups, titleOf } from './match-groups.js';

export const NO_GROUPS = 'This account is in no group. Join or create one in Telegram first.';

export async function groupsOf({ actions, gateway }: Bot): Promise<GroupName[]> {
  await actions.connect();
  return listGroups(gateway);
}

export async function choose({ actions, gateway }: Bot, groups: GroupName[]): Promise<void> {
  const isFirst = (await actions.status()).groups.length === 0;
  for (const group of groups) {
    await actions.choose(group);
    print(
      `Chose ${titleOf(group)}, ${group.id}. Its config is a pinned message that starts with #queue.`,
    );
  }
  if (isFirst && groups[0]) await offerConfig(gateway, groups[0]);
}

/** The picker, for a terminal. */
export async function askForGroups(bot: Bot): Promise<void> {
  const groups = await groupsOf(bot);
  if (groups.length === 0) throw new OwnerError(NO_GROUPS, 2);
  const rows = groups.map((group, index) => `${String(index + 1).padStart(4)}. ${titleOf(group)}`);
  print('', 'Your groups:', ...rows, 'You can add more later, with "queuebot groups add".');
  for (;;) {
    const typed = (await ask('Which groups? Their numbers, or a part of a title:')).trim();
    if (!typed) continue;
    try {
      await choose(bot, await matchGroups(typed, { reader: bot.gateway, groups, numbered: true }));
      return;
    } catch (error) {
      if (!(error instanceof OwnerError) || error.exitCode !== 2) throw error;
      print(error.message);
    }
  }
}
