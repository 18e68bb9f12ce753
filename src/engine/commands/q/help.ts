import type { Entity } from '../../../chat/message.js';
import { COMMAND_VOCABULARIES } from '../../../languages/index.js';
import type { OccurrenceRecord } from '../../../store/state.js';
import { commandNamed } from '../../typed/command-names.js';
import { says } from '../../typed/words.js';
import { INFO, openLists } from '../answers.js';
import type { Answer, TellCall } from '../call.js';
import { answersOnly } from '../command.js';
import { optional, parsed } from '../parameters.js';

/** A command with what it does, or a line of plain text. */
type Line = string | { usage: string; does: string };

/** Each command is set as code, which a tap copies and which Telegram does not link. */
function answerOf(lines: Line[]): Answer {
  let text = `${INFO} `;
  const entities: Entity[] = [];
  for (const line of lines) {
    if (typeof line !== 'string')
      entities.push({ type: 'code', offset: text.length, length: line.usage.length });
    text += `${typeof line === 'string' ? line : `${line.usage} – ${line.does}`}\n`;
  }
  return { text: text.trimEnd(), entities };
}

const linesOf = (commands: TellCall['commands'], { words }: TellCall): Line[] =>
  commands.map(({ name, usage }) => ({ usage, does: words.help.commands[name] }));

function everything(call: TellCall): Line[] {
  const { help } = call.words;
  const of = (who: string) =>
    linesOf(
      call.commands.filter((one) => one.who === who),
      call,
    );
  return [
    help.intro,
    '',
    ...of('anyone'),
    '',
    help.organizers,
    ...of('organizers'),
    '',
    help.people,
    help.lists,
  ];
}

async function whatFits(call: TellCall): Promise<Line[]> {
  const { help } = call.words;
  const { names, words } = COMMAND_VOCABULARIES[call.locale.language];
  const open = openLists(call);
  const own: OccurrenceRecord[] = [];
  for (const list of open) if (await call.organizes(list)) own.push(list);
  const organizes = own.length > 0 || (await call.organizes());
  const fitting = call.commands
    .filter(({ who, inShortHelp }) =>
      who === 'anyone' ? inShortHelp?.(open) : organizes && inShortHelp?.(own),
    )
    // What is copied should work as it is, so the parts that can be left out are.
    .map((command) => ({ ...command, usage: command.usage.replace(/ \[.*?\]/g, '') }));
  return [
    help.intro,
    ...(open.length > 1 ? [help.lists] : []),
    '',
    ...linesOf(fitting, call),
    { usage: `/q ${names.help.split(', ')[0]} ${words.all.split(', ')[0]}`, does: help.all },
  ];
}

const topicIn = (typed: string): string | undefined =>
  says(typed, 'all') ? 'all' : commandNamed(typed.replace(/^\/q /i, ''));

export const helpCommand = answersOnly({
  who: 'anyone',
  takes: [optional(parsed('all', topicIn))],
  async run(call, topic) {
    if (topic === undefined) return answerOf(await whatFits(call));
    if (topic === 'all') return answerOf(everything(call));
    return answerOf(
      linesOf(
        call.commands.filter(({ name }) => name === topic),
        call,
      ),
    );
  },
});
