/** A seeded world: groups, their configs, and what the model expects of each occurrence. */
import { randomSwitches } from '../../src/trial/sandbox/index.js';
import { DAY, HOUR, MINUTE } from '../../src/time.js';
import { createBot } from '../support/bot.js';
import { seeded } from '../support/seeded.js';
import { FEATURES } from './features/index.js';
import { createList } from './model.js';
import { clockTime, shownPosts } from './shown.js';

const MIDNIGHT = Date.parse('2027-01-04T00:00:00Z');
const DAY_AND_MONTH = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'long',
  timeZone: 'UTC',
});
export const SECRET = 'private-chatter';

function drawEvent(random, id) {
  const event = {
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
  for (const feature of FEATURES) feature.draw?.(random, event);
  return event;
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
      ...FEATURES.flatMap((feature) => feature.lines?.(event) ?? []),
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
    reactionNotifications: random.pick(['everyone', 'everyone', 'contacts', 'contacts', 'nobody']),
    latency: () => random.between(0, slowest),
  });
  const { world } = bot;
  const teacher = world.user('Teacher');
  // One seed in eight has lists of several pages of reactions, and of several messages.
  const crowded = random.chance(1 / 8);
  const members = Array.from({ length: crowded ? 130 : random.between(5, 12) }, (_, index) =>
    world.user(`P${index}${crowded ? ` ${'Longname'.repeat(4)}` : ''}`, {
      contact: random.chance(0.4),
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
    if (kind === 'supergroup' && random.chance(0.3))
      world.faults.thinPushes(first, random.pick([0, 0, 0.5]));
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
  other.say(teacher, `#queue\ntimezone: UTC\nevent: ${SECRET}\nwhen: every day 9:30`).pin();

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
    /** When the database was lost, and with it up to five minutes of what it knew. */
    losses: [],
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
            const planned = () => MIDNIGHT + (today + ahead) * DAY + event.time;
            const key = `${event.id} ${DAY_AND_MONTH.format(planned())}`;
            const startOf = () => lists.get(key)?.movedTo ?? planned();
            const starts = startOf();
            const [opens, ends] = [
              lists.get(key)?.opens ?? starts - event.opens,
              starts + event.lasts,
            ];
            if (now < opens + slack || now > ends - slack) return [];
            if (!lists.has(key))
              lists.set(
                key,
                createList(event.kind, {
                  starts: startOf,
                  now: () => bot.clock.now(),
                  cancelled: () => lists.get(key).cancelled,
                }),
              );
            const occurrence = {
              key,
              event,
              group,
              planned: planned(),
              starts,
              ends,
              list: lists.get(key),
            };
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

/** A cancelled list is not continued, so it can be left with no post that shows it as it is. */
const isStranded = ({ key, event, group, list }) =>
  list.cancelled &&
  [group, event.guest ?? group].some((home) => {
    const posts = shownPosts(home, key);
    return posts.length === 0 || posts.some(({ editable }) => !editable);
  });
