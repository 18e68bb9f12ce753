/** What members and organizers do. */
import { MINUTE } from '../../src/time.js';
import { shownPosts } from './shown.js';
import { configText, SECRET } from './stage.js';

const EMOJI = [
  '👍',
  '👍',
  '👍',
  '👍',
  '👍',
  '😴',
  '👌',
  '🤔',
  '👎',
  '🤝',
  '❤',
  undefined,
  undefined,
];

export const shortName = ({ name }) => name.split(' ')[0];

function react(stage, { key, event, group, list }, who, emoji) {
  const { random, bot } = stage;
  const held = list.reactionOf(shortName(who));
  const home = event.guest && random.chance(0.5) ? event.guest : group;
  const message = held?.message ?? random.pick(shownPosts(home, key));
  if (!message || held?.emoji === emoji || (emoji && !message.canReact(who, emoji))) return;
  if (emoji) message.react(who, emoji);
  else message.unreact(who);
  const date = message.reactions.find((reaction) => reaction.who === who)?.date;
  list.react(shortName(who), message, emoji, bot.clock.now(), date);
  stage.tell(`${key}: ${shortName(who)} ${emoji ?? 'unreacts'} on ${message.id}`);
}

/** A cancelled list gets no further page until it is resumed, so a crowd on it would not show. */
const drawsCrowd = ({ people, cancelled }) => people.size < 100 && !cancelled;

export function memberActs(stage) {
  const { random, members, world, other, groups } = stage;
  const who = random.pick(members);
  const occurrence = random.pick(stage.occurrences());
  const kind = random();
  if (kind < 0.05)
    random.pick([other, world.privateChat(who), groups[0].first.current]).say(who, SECRET);
  else if (kind < 0.12) {
    const chat = random.pick([other, ...groups.map(({ first }) => first.current)]);
    const commands = ['/q me', '/q help', '/q next', '/q remove 1', '/q nonsense', '/q off'];
    for (let count = random.between(1, 6); count > 0; count--) chat.say(who, random.pick(commands));
  } else if (occurrence && stage.crowded && drawsCrowd(occurrence.list)) {
    for (const one of members.slice(0, 115)) react(stage, occurrence, one, '👍');
  } else if (occurrence)
    react(stage, occurrence, who, random.pick([...EMOJI, ...(occurrence.event.moreEmoji ?? [])]));
}

export function publish(stage, group, text = configText(group)) {
  const chat = group.first.current;
  // What a basic group said while the account was out of it never reaches the account.
  const { unseen, editable } = group.config;
  if (group.config.text === text && !unseen) return;
  if (chat.messages.includes(group.config) && editable && !unseen) group.config.edit(text);
  else group.config = chat.say(stage.teacher, text, { topic: group.topic }).pin();
}

export function editConfig(stage) {
  const { random, bot } = stage;
  const group = random.pick(stage.groups);
  const event = random.pick(group.events);
  const own = stage.occurrences().filter((one) => one.event === event);
  const farOff =
    own.length > 0 && own.every(({ starts }) => starts > bot.clock.now() + 20 * MINUTE);
  const edit = random.pick(['capacity', 'rename', 'reorder', 'note', 'break', 'move', 'remove']);
  stage.tell(`config of ${group.title}: ${edit} ${event.id}`);
  if (edit === 'break') return publish(stage, group, `${configText(group)}\ncapasity: ${random()}`);
  if (edit === 'capacity') event.capacity = random.pick([undefined, 1, 3, 6]);
  if (edit === 'rename' && !event.moved)
    event.name = `${event.id} v${(event.renamed = ++group.note)}`;
  if (edit === 'reorder') group.events.reverse();
  if (edit === 'note') group.note++;
  // A moved date follows the config again once that has caught up with it, but only if queuebot saw that.
  const caughtUp = own.some(({ list, planned }) => list.movedTo === planned);
  // A new name and a new time in one edit make a new event, which is not what is tried here.
  if (edit === 'move' && farOff && !event.renamed && !caughtUp)
    event.time += event.moved = random.between(1, 5) * MINUTE;
  if (edit === 'remove' && farOff) event.removed = true;
  publish(stage, group);
}
