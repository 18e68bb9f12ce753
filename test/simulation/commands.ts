/** An organizer's command at a quiet moment. Each returns a check of its effect, or nothing. */
import { DAY, MINUTE, SECOND } from '../../src/time.js';
import { holds } from './features/acting.js';
import { FEATURES } from './features/index.js';
import { shortName } from './members.js';
import { isRecord, rowsIn, shownPosts } from './shown.js';

const names = (rows) => rows.map(({ name }) => name).join();

function onList(stage, { key, group, event, list, starts }) {
  const { random, teacher, members, bot } = stage;
  const [post] = shownPosts(group, key);
  const { rows } = list;
  // A draw in the middle would hide what the command did.
  const drawing = event.order !== 'first-come' && !list.drawn;
  const hasSecondTurn = new Set(rows.map(({ name }) => name)).size < rows.length;
  if (
    !post ||
    hasSecondTurn ||
    rows.length < 3 ||
    (drawing && starts < bot.clock.now() + 15 * MINUTE)
  )
    return undefined;
  const say = (text, who = teacher) => {
    stage.tell(`${key}: ${text}`);
    return group.first.current.say(who, text, { replyTo: post, topic: post.topic });
  };
  const shows = (expected) => () =>
    names(rowsIn(shownPosts(group, key))) !== names(expected) &&
    `${key} should be ${names(expected)}`;
  const plain =
    !drawing &&
    !event.ownOrder &&
    !isRecord(stage, { event, starts }, 18 * MINUTE) &&
    rows.every(({ name, party }) => party === 1 && !list.people.get(name).hadGuest);
  const index = random.between(1, rows.length - 1);
  const inRow = ({ number }) => rows.filter((row) => row.number === number);
  const kind = list.cancelled
    ? 'resume'
    : random.pick(['remove', 'move', 'next', 'add', 'swap', 'cancel']);

  if (kind === 'resume' || kind === 'cancel') {
    say(`/q ${kind}`);
    list.cancelled = kind === 'cancel';
    return event.ownOrder ? holds({ key, group }, rows) : shows(rows);
  }
  if (kind === 'remove') {
    say(`/q remove ${rows[index].number}`);
    for (const { name } of inRow(rows[index])) list.rule(name, 'off');
    return plain ? shows(rows.toSpliced(index, 1)) : undefined;
  }
  if (kind === 'add') {
    const name = `Friend${stage.story.length}`;
    say(`/q add ${name}`);
    list.rule(name, 'in');
    return plain ? shows([...rows, { name }]) : undefined;
  }
  if (kind === 'next' && rows.some(({ turn }) => turn)) {
    const atDesks = rows.filter(({ turn }) => turn);
    const row = random.pick(atDesks);
    say(atDesks.length > row.shares ? `/q next ${row.name}` : '/q next');
    for (const { name } of inRow(row)) list.rule(name, 'done');
  }
  if (kind === 'move' && plain) {
    say(`/q move ${index + 1} 1`);
    list.reordered = true;
    return shows([rows[index], ...rows.toSpliced(index, 1)]);
  }
  const pair = [rows[0], rows[index]];
  const [asker, other] = pair.map(({ name }) => members.find((one) => shortName(one) === name));
  if (kind !== 'swap' || !plain || !asker || !other || pair.some(({ status }) => status === 'done'))
    return undefined;
  say(`/q swap ${index + 1}`, asker).react(other, '👍');
  list.reordered = true;
  return shows(rows.with(0, rows[index]).with(index, rows[0]));
}

/** A poll, its votes, and the list that picking a date makes of them. */
async function poll(stage, group) {
  const { random, teacher, members, bot } = stage;
  const chat = group.first.current;
  const name = `Poll${stage.story.length}`;
  const dates = [20, 21].map(
    (days) => `${new Date(bot.clock.now() + days * DAY).toISOString().slice(0, 10)} 18:00`,
  );
  const spread = random.chance(0.5);
  stage.tell(`${group.title}: /q poll ${name}`);
  chat.say(teacher, [`/q poll ${name}${spread ? ' all' : ''}`, ...dates].join('\n'));
  const posts = () => chat.sent.filter(({ text }) => text.startsWith(`🗳 ${name}\n`));
  for (let waited = 0; posts().length === 0 && waited < 480; waited++) await bot.pass(2 * SECOND);
  const [post] = posts();
  if (!post) return () => `${name} is not posted`;
  const voters = members.slice(0, 6).filter(() => random.chance(0.7));
  for (const voter of voters) {
    post.react(voter, spread ? '👍' : /^1\. (\S+)/m.exec(post.text)[1]);
    await bot.pass(1.5 * SECOND);
  }
  chat.say(teacher, '/q pick 1', { replyTo: post });
  return () => {
    const picked = chat.sent.filter(({ text }) => text.startsWith(`${name}\n`));
    const right = picked.length === 1 && names(rowsIn(picked)) === voters.map(shortName).join();
    return !right && `${name} should be picked once, with ${voters.map(shortName)}`;
  };
}

export async function organizerActs(stage) {
  const { random } = stage;
  if (random.chance(0.15)) return poll(stage, random.pick(stage.groups));
  const occurrence = random.pick(
    stage.occurrences(MINUTE).filter(({ ends }) => ends > stage.bot.clock.now() + 12 * MINUTE),
  );
  if (!occurrence || shownPosts(occurrence.group, occurrence.key).length === 0) return undefined;
  if (occurrence.list.isUnsettled()) return undefined;
  if (FEATURES.some(({ isMoving }) => isMoving?.(stage, occurrence))) return undefined;
  const acting = FEATURES.filter(({ act }) => act);
  for (let tries = random.chance(0.6) ? 3 : 0; tries > 0; tries--) {
    const check = await random.pick(acting).act(stage, occurrence);
    if (check !== false) return check;
  }
  return onList(stage, occurrence);
}
