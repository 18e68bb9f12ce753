/** All that the page shows, as plain data. */
import { DateTime } from 'luxon';
import { currentPost, localeOf, openIn, type Held } from '../../engine/engine.js';
import { STANDARD_REACTIONS, type Chat, type Message } from '../sandbox/index.js';
import type { State } from '../../store/state.js';
import { nextDue } from './due.js';
import { commandsFor } from './commands.js';
import { EXAMPLES } from './examples.js';
import { configText, type Scene } from './scene.js';
import type { Script } from './script.js';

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

/** The messages on which a reaction does something. */
const listeningIn = (open: Held[], groupId: string) =>
  open.flatMap(({ occurrence, copy }) => [
    ...copy.posts.map(({ messageId }) => messageId),
    ...occurrence.questions.flatMap((one) => (one.groupId === groupId ? one.messageIds : [])),
  ]);

/** The emoji that signs up, if the message is the post of an open list. */
const joinOn = (open: Held[], id: number) =>
  open.find(({ occurrence, copy }) => !occurrence.poll && currentPost(copy)?.messageId === id)
    ?.occurrence.settings.reactions.join;

/** As in the apps: only those that someone has given, the most given first. */
function reactionsOf({ reactions }: Message) {
  return [...new Set(reactions.map(({ emoji }) => emoji))]
    .map((emoji) => ({
      emoji,
      by: reactions.flatMap((row) => (row.emoji === emoji ? row.who.id : [])),
    }))
    .sort((a, b) => b.by.length - a.by.length);
}

function chatView({ configs, world }: Scene, state: State, chat: Chat, dueAt: number | undefined) {
  const { timezone: zone } = localeOf(state, chat.id);
  const local = (at: number) => DateTime.fromMillis(at, { zone, locale: 'en' });
  const open = openIn(state, chat.id);
  const listening = listeningIn(open, chat.id);
  const config = configs.get(chat);
  const now = local(world.clock.now());
  return {
    id: chat.id,
    title: chat === world.saved ? 'Saved Messages' : chat.name,
    zone,
    now: { day: now.toFormat('cccc d LLLL'), time: now.toFormat('HH:mm') },
    dueAt: dueAt && local(dueAt).toFormat('ccc d LLL, HH:mm'),
    config: config && { text: configText(config) },
    commands: commandsFor(open, now),
    messages: chat.messages.slice(-MOST_MESSAGES).map((message) => {
      const { id, from, own, replyTo, file, date } = message;
      return {
        id,
        from: { id: from.id, name: from.name },
        own,
        listens: listening.includes(id),
        join: joinOn(open, id),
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

export function viewOf(scene: Scene, { example }: Script, state: State) {
  const { world, people, organizer, visitor, groups } = scene;
  const due = nextDue(state, world.clock.now());
  // It is where queuebot tells the owner of a problem.
  const chats = world.saved.messages.length > 0 ? [...groups, world.saved] : groups;
  return {
    scene: scene.id,
    examples: EXAMPLES.map(({ name }) => name),
    example,
    people: people.map(({ id, name, premium }) => ({ id, name, premium })),
    organizer: organizer.id,
    visitor: visitor.id,
    emoji: STANDARD_REACTIONS,
    due,
    chats: chats.map((chat) => chatView(scene, state, chat, due?.at)),
  };
}
