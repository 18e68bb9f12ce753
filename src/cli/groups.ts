import type { GroupName } from '../chat/group.js';
import { findGroup, listGroups } from '../engine/engine.js';
import { OwnerError } from '../errors.js';
import { ask } from './ask.js';
import type { Bot } from './control/protocol.js';
import { print } from './print.js';
import { withBot } from './reach.js';

const NO_GROUPS = 'This account is in no group. Join or create one in Telegram first.';

const titleOf = ({ title, username }: GroupName) => (username ? `${title} (@${username})` : title);

async function groupsOf({ actions, gateway }: Bot): Promise<GroupName[]> {
  await actions.connect();
  return listGroups(gateway);
}

export function showGroups(): Promise<number> {
  return withBot(async (bot) => {
    const groups = await groupsOf(bot);
    const chosen = await bot.actions.chosen(groups);
    const isChosen = (group: GroupName) => chosen.groups.some(({ id }) => id === group.id);
    const width = Math.max(0, ...groups.map(({ id }) => id.length));
    const rows = groups.map(
      (group) => `${isChosen(group) ? '*' : ' '} ${group.id.padEnd(width)}  ${titleOf(group)}`,
    );
    const legend = '* marks a chosen group. To choose one, run "queuebot groups add GROUP".';
    print(...(rows.length > 0 ? [...rows, '', ...chosen.unknown, legend] : [NO_GROUPS]));
    return 0;
  });
}

async function choose({ actions }: Bot, group: GroupName): Promise<void> {
  await actions.choose(group);
  print(
    `Chose ${titleOf(group)}, ${group.id}. Its config is a pinned message that starts with #queue.`,
  );
}

/** `words`: a title may come unquoted. */
export function addGroup(words: string[]): Promise<number> {
  return withBot(async (bot) => {
    await choose(bot, await findGroup(bot.gateway, words.join(' '), await groupsOf(bot)));
    return 0;
  });
}

export function removeGroup(words: string[]): Promise<number> {
  return withBot(async ({ actions }) => {
    const group = await actions.release(words.join(' '));
    print(`Let go of ${titleOf(group)}. queuebot writes there no more, and keeps its history.`);
    return 0;
  });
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
