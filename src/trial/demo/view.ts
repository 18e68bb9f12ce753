/** All that the page shows, as plain data. */
import { DateTime } from 'luxon';
import { localeOf, openIn } from '../../engine/engine.js';
import { STANDARD_REACTIONS, type Chat, type Message } from '../sandbox/index.js';
import type { State } from '../../store/state.js';
import { nextDue } from './due.js';
import { commandsFor } from './commands.js';
import { EXAMPLES } from './examples.js';
import { draftFor } from './draft.js';
import type { Machine } from './machine.js';
import { configText } from './scene.js';
import type { Script } from './script.js';
import type { Stage } from './stage.js';
import { tapsIn } from './taps.js';

const MOST_MESSAGES = 200;

const firstLine = ({ text }: Message) => text.split('\n')[0];

/** The text, cut wherever its formatting changes. */
function runsOf({ text, entities }: Message) {
  const edges = entities.flatMap(({ offset, length }) => [offset, offset + length]);
  const cuts = [...new Set([0, ...edges])].filter((at) => at < text.length).sort((a, b) => a - b);
  return cuts.map((at, index) => ({
    text: text.slice(at, cuts[index + 1]),
    styles: entities.flatMap(({ type, offset, length }) =>
      offset <= at && at < offset + length ? type : [],
    ),
  }));
}

/** As in the apps: only those that someone has given, the most given first. */
function reactionsOf({ reactions }: Message) {
  return [...new Set(reactions.map(({ emoji }) => emoji))]
    .map((emoji) => ({
      emoji,
      by: reactions.flatMap((row) => (row.emoji === emoji ? row.who.id : [])),
    }))
    .sort((a, b) => b.by.length - a.by.length);
}

function diskView({ restored }: Machine, { occurrences, bills }: State) {
  const open = Object.values(occurrences).filter(({ ended }) => !ended);
  const holds = {
    'open list': open.length,
    'sign-up': open.flatMap(({ list }) => list.entries).length,
    bill: Object.keys(bills).length,
  };
  const counted = Object.entries(holds)
    .filter(([, n]) => n > 0)
    .map(([what, n]) => `${n} ${what}${n === 1 ? '' : 's'}`);
  return { restored, holds: counted.join(', ') || 'no open list' };
}

function chatView(
  stage: Stage,
  { example }: Script,
  state: State,
  chat: Chat,
  dueAt: number | undefined,
) {
  const { configs, world, host } = stage;
  const isSaved = chat === world.saved;
  const { timezone: zone } = localeOf(state, (isSaved ? host : chat).id);
  const local = (at: number) => DateTime.fromMillis(at, { zone, locale: 'en' });
  const open = openIn(state, chat.id);
  const taps = tapsIn(chat, open, state);
  const config = configs.get(chat);
  const draft = config && draftFor(config, chat.messages);
  const text = config ? configText(config) : '';
  const now = local(world.clock.now());
  return {
    id: chat.id,
    title: isSaved ? 'Saved Messages' : chat.name,
    subtitle: isSaved ? 'Only Olive sees these' : zone,
    now: { day: now.toFormat('cccc d LLLL'), time: now.toFormat('HH:mm') },
    dueAt: dueAt && local(dueAt).toFormat('ccc d LLL, HH:mm'),
    config: config && { text },
    disk: isSaved ? diskView(stage.machine, state) : undefined,
    commands: commandsFor(example?.tries ?? ['at', 'add', 'list', 'calendar'], open, text, now),
    messages: chat.messages.slice(-MOST_MESSAGES).map((message) => {
      const { id, from, own, replyTo, file, date } = message;
      return {
        id,
        from: { id: from.id, name: from.name },
        own,
        taps: taps.get(id),
        draft:
          draft?.reply === message ? { text: draft.text, hasBlank: draft.hasBlank } : undefined,
        day: local(date).toFormat('cccc d LLLL'),
        time: local(date).toFormat('HH:mm'),
        edited: message.editDate !== undefined,
        pinned: message.pinned,
        topic: message.topic?.title,
        line: firstLine(message),
        runs: runsOf(message),
        replyTo: replyTo && {
          id: replyTo.id,
          name: replyTo.from.name,
          line: firstLine(replyTo),
        },
        file: file && { name: file.name, size: file.bytes.length, url: `/files/${file.id}` },
        reactions: reactionsOf(message),
      };
    }),
  };
}

export function viewOf(stage: Stage, script: Script, state: State) {
  const { world, people, organizer, visitor, groups } = stage;
  const due = nextDue(state, world.clock.now());
  return {
    scene: stage.id,
    examples: EXAMPLES.map(({ name }) => name),
    example: script.example?.name,
    about: script.example?.about,
    people: people.map(({ id, name, premium }) => ({ id, name, premium })),
    organizer: organizer.id,
    visitor: visitor.id,
    emoji: STANDARD_REACTIONS,
    due,
    isDown: stage.machine.isDown,
    chats: [...groups, world.saved].map((chat) => chatView(stage, script, state, chat, due?.at)),
  };
}
