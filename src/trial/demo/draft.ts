/** The config that an organizer would have after copying queuebot's draft into the pin. */
import { WORDS } from '../../languages/index.js';
import type { Message } from '../sandbox/index.js';
import { configText } from './scene.js';

export function draftFor(config: Message, messages: Message[]) {
  const reply = messages.findLast(({ own, replyTo }) => own && replyTo === config);
  if (!reply || reply.date < (config.editDate ?? 0)) return undefined;
  let text = configText(config);
  for (const { offset, length } of reply.entities.filter(({ type }) => type === 'pre')) {
    const block = reply.text.slice(offset, offset + length);
    // For a long config, each block is one line, under its number.
    const line = /(\d+):\n$/.exec(reply.text.slice(0, offset))?.[1];
    const lines = text.split(/\r?\n/);
    text = line ? lines.toSpliced(Number(line) - 1, 1, block).join('\n') : block;
  }
  if (text === configText(config)) return undefined;
  const hasBlank = Object.values(WORDS).some((words) => reply.text.includes(words.config.fillIn));
  return { reply, text, hasBlank };
}
