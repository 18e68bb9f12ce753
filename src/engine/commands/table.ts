/** Every `/q` command. */
import { WORDS, type Language } from '../../languages/index.js';
import { RULE_ACTIONS } from '../../rules/actions.js';
import type { RuleActions } from '../../rules/rule-actions.js';
import { shownNameOf, type CommandName } from '../typed/command-names.js';
import type { Command } from './command.js';
import { absentCommand } from './q/absent.js';
import { addCommand } from './q/add.js';
import { atCommand } from './q/at.js';
import { backCommand } from './q/back.js';
import { calendarCommand } from './q/calendar.js';
import { cancelCommand } from './q/cancel.js';
import { changeCommand } from './q/change.js';
import { closeCommand } from './q/close.js';
import { exportCommand } from './q/export.js';
import { guestsCommand } from './q/guests.js';
import { helpCommand } from './q/help.js';
import { historyCommand } from './q/history.js';
import { joinCommand } from './q/join.js';
import { leaveCommand } from './q/leave.js';
import { listCommand } from './q/list.js';
import { meCommand } from './q/me.js';
import { moveCommand } from './q/move.js';
import { nameCommand } from './q/name.js';
import { newCommand } from './q/new.js';
import { nextCommand } from './q/next.js';
import { openCommand } from './q/open.js';
import { pickCommand } from './q/pick.js';
import { pollCommand } from './q/poll.js';
import { removeCommand } from './q/remove.js';
import { reopenCommand } from './q/reopen.js';
import { resumeCommand } from './q/resume.js';
import { shuffleCommand } from './q/shuffle.js';
import { statsCommand } from './q/stats.js';
import { swapCommand } from './q/swap.js';
import { tellCommand } from './q/tell.js';

const CORE: RuleActions['commands'] = {
  help: helpCommand,
  list: listCommand,
  me: meCommand,
  join: joinCommand,
  leave: leaveCommand,
  guests: guestsCommand,
  at: atCommand,
  swap: swapCommand,
  name: nameCommand,
  history: historyCommand,
  stats: statsCommand,
  calendar: calendarCommand,
  next: nextCommand,
  back: backCommand,
  add: addCommand,
  remove: removeCommand,
  move: moveCommand,
  absent: absentCommand,
  shuffle: shuffleCommand,
  tell: tellCommand,
  close: closeCommand,
  reopen: reopenCommand,
  change: changeCommand,
  cancel: cancelCommand,
  resume: resumeCommand,
  open: openCommand,
  new: newCommand,
  poll: pollCommand,
  pick: pickCommand,
  export: exportCommand,
};

const ALL = [CORE, ...RULE_ACTIONS.map(({ commands }) => commands)];

/** In the order in which the English words have them, which is that of `help`. */
export const COMMANDS = Object.fromEntries(
  (Object.keys(WORDS.en.help.commands) as CommandName[]).map((name) => [
    name,
    ALL.find((commands) => commands?.[name])?.[name],
  ]),
) as Record<CommandName, Command>;

export const isCommand = (name: string): name is CommandName => Object.hasOwn(COMMANDS, name);

export function isOwnAnswer(name = ''): boolean {
  const command = isCommand(name) && COMMANDS[name];
  return command && 'on' in command && command.answers !== undefined;
}

export const usageOf = (name: CommandName, language: Language): string =>
  [
    '/q',
    shownNameOf(name, language),
    ...COMMANDS[name].shapes.flatMap(({ label }) => label || []),
  ].join(' ');

export const summaryIn = (language: Language) =>
  Object.keys(COMMANDS)
    .filter(isCommand)
    .map((name) => ({ name, ...COMMANDS[name], usage: usageOf(name, language) }));
