import type { Entity } from '../../../chat/message.js';
import { INFO } from '../answers.js';
import { answersOnly } from '../command.js';

/** Each command is set as code, which a tap copies and which Telegram does not link. */
export const helpCommand = answersOnly({
  who: 'anyone',
  takes: [],
  run({ words, commands }) {
    let text = `${INFO} ${words.help.intro}\n`;
    const entities: Entity[] = [];
    for (const who of ['anyone', 'organizers']) {
      if (who === 'organizers') text += `\n\n${words.help.organizers}`;
      for (const { name, usage } of commands.filter((command) => command.who === who)) {
        entities.push({ type: 'code', offset: text.length + 1, length: usage.length });
        text += `\n${usage} – ${words.help.commands[name]}`;
      }
    }
    return { text, entities };
  },
});
