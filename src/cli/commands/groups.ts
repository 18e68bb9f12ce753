import type { GroupName } from '../../chat/group.js';
import { OwnerError } from '../../errors.js';
import { withBot } from '../bot/reach.js';
import { askForGroups, choose, groupsOf, NO_GROUPS } from '../setup/group.js';
import { matchGroups, titleOf } from '../setup/match-groups.js';
import { atTerminal } from '../terminal/ask.js';
import { print } from '../terminal/print.js';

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

/** `words`: a title may come unquoted. With none, a terminal gets the picker. */
export function addGroup(words: string[]): Promise<number> {
  if (words.length === 0 && !atTerminal()) {
    throw new OwnerError('Name the group to add. "queuebot groups" lists them.', 2);
  }
  return withBot(async (bot) => {
    if (words.length === 0) await askForGroups(bot);
    else {
      const choices = { reader: bot.gateway, groups: await groupsOf(bot), numbered: false };
      await choose(bot, await matchGroups(words.join(' '), choices));
    }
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
