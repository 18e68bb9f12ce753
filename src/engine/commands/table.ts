/** Every `/q` command. `help` and the permission checks come from this table. */
import type { Entity } from '../../chat/message.js';
import type { Words } from '../../render/words/index.js';
import type { State } from '../../store/state.js';
import type { Opening } from '../lists/opening.js';
import * as answers from './answers.js';
import type { Answer, Call, Effect, ListCall } from './call.js';
import * as create from './create.js';
import * as people from './people.js';
import * as polls from './polls.js';
import * as states from './states.js';
import { swap } from './swaps.js';

/** What a command applies to. `either` is a list or a poll. */
export type Target = 'list' | 'poll' | 'either' | 'cancelled';

export type Command = { who: 'anyone' | 'organizers'; takes?: string } & (
  | { tells: (call: Call) => Answer | Promise<Answer> }
  | { opens: (state: State, call: Call) => Opening }
  | { on: Target; does: (call: ListCall) => Effect }
);

export type CommandName = keyof Words['help']['commands'];

export const COMMANDS: Record<CommandName, Command> = {
  help: { who: 'anyone', tells: help },
  list: { who: 'anyone', tells: answers.list },
  me: { who: 'anyone', tells: answers.me },
  guests: { who: 'anyone', takes: 'N', on: 'list', does: people.guests },
  swap: { who: 'anyone', takes: '＠name', on: 'list', does: swap },
  stats: { who: 'anyone', takes: '[EVENT] [FROM..UNTIL]', tells: answers.stats },
  calendar: { who: 'anyone', tells: answers.calendar },
  next: { who: 'organizers', on: 'list', does: people.next },
  add: { who: 'organizers', takes: 'NAME', on: 'list', does: people.add },
  remove: { who: 'organizers', takes: 'N', on: 'list', does: people.remove },
  move: { who: 'organizers', takes: 'N M', on: 'list', does: people.move },
  absent: { who: 'organizers', takes: 'N', on: 'list', does: people.absent },
  shuffle: { who: 'organizers', on: 'list', does: people.shuffle },
  close: { who: 'organizers', on: 'either', does: states.close },
  reopen: { who: 'organizers', on: 'list', does: states.reopen },
  cancel: { who: 'organizers', takes: '[REASON]', on: 'either', does: states.cancel },
  resume: { who: 'organizers', on: 'cancelled', does: states.resume },
  open: { who: 'organizers', takes: 'EVENT', opens: create.open },
  new: { who: 'organizers', takes: 'NAME', opens: create.oneOff },
  poll: { who: 'organizers', takes: 'NAME [all]', opens: polls.poll },
  pick: { who: 'organizers', takes: '[N]', on: 'poll', does: polls.pick },
  export: { who: 'organizers', takes: '[json]', tells: answers.exportHistory },
};

export const isCommand = (name: string): name is CommandName => Object.hasOwn(COMMANDS, name);

export const usageOf = (name: CommandName): string =>
  ['/q', name, COMMANDS[name].takes].filter(Boolean).join(' ');

/** Each command is set as code, which a tap copies and which Telegram does not link. */
function help({ words }: Call): Answer {
  let text = `${answers.INFO} ${words.help.intro}\n`;
  const entities: Entity[] = [];
  for (const who of ['anyone', 'organizers']) {
    if (who === 'organizers') text += `\n\n${words.help.organizers}`;
    for (const name of Object.keys(COMMANDS).filter(isCommand)) {
      if (COMMANDS[name].who !== who) continue;
      entities.push({ type: 'code', offset: text.length + 1, length: usageOf(name).length });
      text += `\n${usageOf(name)} – ${words.help.commands[name]}`;
    }
  }
  return { text, entities };
}
