/** A seeded world: groups, their configs, and what the model expects of each occurrence. */
import { randomSwitches } from '../../src/sandbox/index.js';
import { DAY, HOUR, MINUTE } from '../../src/time.js';
import { createBot } from '../support/bot.js';
import { pageOf, postsIn } from '../support/chat.js';
import { seeded } from '../support/seeded.js';
import { createList } from './model.js';

const MIDNIGHT = Date.parse('2027-01-04T00:00:00Z');
const DAY_AND_MONTH = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'long',
  timeZone: 'UTC',
});
export const SECRET = 'private-chatter';

const clockTime = (ms) => new Date(ms).toISOString().slice(11, 16);

function drawEvent(random, id) {
  return {
    id,
    name: id,
    time: 9 * HOUR + random.between(8, 45) * MINUTE,
    opens: random.chance(0.2) ? 60 * HOUR : random.between(10, 50) * MINUTE,
    lasts: random.between(10, 60) * MINUTE,
    kind: random.pick(['queue', 'attendance']),
    capacity: random.pick([undefined, 2, 4, 7]),
    order: random.pick(['first-come', 'first-come', 'random', 'fair']),
    pin: random.chance(0.2),
  };
}

export function configText({ events, accepts, zone, note }) {
  const lines = events
    .filter(({ removed }) => !removed)
    .flatMap((event) => [
      `event: ${event.name}`,
      `when: every day ${clockTime(event.time + zone * HOUR)}`,
      `opens: ${event.opens / MINUTE} min`,
      `lasts: ${event.lasts / MINUTE} min`,
      `kind: ${event.kind}`,
      `order: ${event.order}`,
      ...(event.capacity ? [`capacity: ${event.capacity}`] : []),
      ...(event.pin ? ['pin: yes'] : []),
      ...(event.guest ? [`also in: ${event.guest.title}`] : []),
    ]);
  const head = [
    '#queue',
    `timezone: UTC+${zone}`,
    'guests: 1',
    'remind: 6 min',
    `where: Room ${note}`,
  ];
  // A config needs an event, so each has one that never comes due.
  const anchor = ['event: Far away', 'when: 2030-01-01 10:00'];
  return [...head, ...(accepts ? [`accepts: ${accepts}`] : []), ...lines, ...anchor].join('\n');
}

export function createStage(seed) {
  const random = seeded(seed);
  const slowest = random.pick([0, 50, 400]);
  const bot = createBot({
    seed,
    switches: randomSwitches(random),
    latency: () => random.between(0, slowest),
  });
  const { world } = bot;
  const teacher = world.user('Teacher');
  // One seed in eight has lists of several pages of reactions, and of several messages.
  const crowded = random.chance(1 / 8);
  const members = Array.from({ length: crowded ? 130 : random.between(5, 12) }, (_, index) =>
    world.user(`P${index}${crowded ? ` ${'Longname'.repeat(4)}` : ''}`, {
      min: random.chance(0.15),
      username: random.chance(0.5) ? `user${index}_x` : undefined,
    }),
  );

  const groups = ['A', 'B'].map((letter, index) => {
    const title = `Group ${letter}`;
    const kind = random.pick(['basic', 'supergroup']);
    const forum = kind === 'supergroup' && random.chance(0.3);
    const first = world.group(title, {
      kind,
      forum,
      username: kind === 'supergroup' && random.chance(0.3) ? `group_${letter}` : undefined,
      membersCanPin: random.chance(0.5),
      admins: [teacher],
      ownerIsAdmin: random.chance(0.4),
    });
    const events = Array.from({ length: random.between(1, 2) }, (_, n) =>
      drawEvent(random, `${letter}${n}`),
    );
    bot.groups.push(first.id);
    const topic = forum ? first.createTopic('Lists') : undefined;
    return { title, first, topic, events, zone: 2 * index, note: 1 };
  });
  if (random.chance(0.4)) {
    groups[0].events[0].guest = groups[1];
    groups[1].accepts = groups[0].title;
  }
  for (const group of groups) {
    group.config = group.first.say(teacher, configText(group), { topic: group.topic }).pin();
  }
  const other = world.group('Not chosen', { admins: [teacher] });
  other.say(teacher, `#queue\nevent: ${SECRET}\nwhen: every day 9:30`).pin();

  const lists = new Map();
  const stage = {
    seed,
    random,
    bot,
    world,
    teacher,
    members,
    crowded,
    /** The pushes that never come in this world. */
    pushless: random.pick([undefined, undefined, undefined, 'reactions', 'all']),
    groups,
    other,
    /** What was done, for the report of a failure. */
    story: [],
    tell: (text) =>
      stage.story.push(`${new Date(bot.clock.now()).toISOString().slice(5, 23)} ${text}`),

    /** Every occurrence that is open by the schedule, or was within `slack`. */
    occurrences(slack = 0) {
      const now = bot.clock.now();
      const today = Math.floor((now - MIDNIGHT) / DAY);
      return groups.flatMap((group) =>
        group.events.flatMap((event) =>
          [0, 1, 2, 3].flatMap((ahead) => {
            const starts = MIDNIGHT + (today + ahead) * DAY + event.time;
            const [opens, ends] = [starts - event.opens, starts + event.lasts];
            if (now < opens + slack || now > ends - slack) return [];
            const date = DAY_AND_MONTH.format(starts);
            const key = `${event.id} ${date}`;
            if (!lists.has(key)) lists.set(key, createList(event.kind));
            const occurrence = { key, event, group, starts, ends, list: lists.get(key) };
            occurrence.list.stranded ||= isStranded(occurrence);
            return occurrence.list.stranded ? [] : occurrence;
          }),
        ),
      );
    },
    lists,
  };
  return stage;
}

export const chatsOf = ({ first }) => [...new Set([first, first.current])];

export const keyOf = ({ text }) => {
  const [, id, date] =
    /^(?:🔔 )?((?:🗳 )?\w+)[^\n]*?[\n,] ?\w+ (\d+ \w+), \d\d:\d\d/u.exec(text) ?? [];
  return `${id} ${date}`;
};

/** The messages that show an occurrence in a group now, by page. */
export function shownPosts(group, key) {
  const posts = postsIn(group.first.current).filter((post) => keyOf(post) === key);
  const answered = (post) =>
    posts.some((next) => next.replyTo === post && pageOf(next) === pageOf(post));
  return posts
    .filter((post) => !post.deleted && !answered(post) && !post.text.includes('\n⤵️'))
    .sort((a, b) => pageOf(a) - pageOf(b));
}

const SIGNS = { '🆗': 'done', '⬇️': 'skip' };

/** A cancelled list is not continued, so it can be left with no post that shows it as it is. */
const isStranded = ({ key, event, group, list }) =>
  list.cancelled &&
  [group, event.guest ?? group].some((home) => {
    const posts = shownPosts(home, key);
    return posts.length === 0 || posts.some(({ editable }) => !editable);
  });

export const rowsIn = (posts) =>
  posts.flatMap(({ text }) =>
    [...text.matchAll(/^\d+\. (?:(🆗|⬇️) )?(\w+)(.*)$/gmu)].map((match) => ({
      name: match[2],
      status: SIGNS[match[1]] ?? 'in',
      party: 1 + Number(/ \+(\d)/.exec(match[3])?.[1] ?? 0),
      waits: text.lastIndexOf('\nWaiting\n', match.index) >= 0,
      turn: match[3].endsWith('⬅️'),
    })),
  );
