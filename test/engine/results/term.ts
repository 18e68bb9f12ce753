/** A whole term in one day: a date on every hour, each posted 25 minutes ahead and 20 minutes long. */
import { HOUR, MINUTE } from '../../../src/time.js';
import { postsIn } from '../../support/chat.js';
import { seeded } from '../../support/seeded.js';

const HOURS = [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21];
const NAMES = [
  'Ada Ash',
  'Ben Bay',
  'Cy Cole',
  'Di Dunn',
  'Ed Elm',
  'Flo Fay',
  'Gil Gray',
  'Hal Hay',
];

/** Runs a property for each seed. */
export function forSeeds(title, seeds, test) {
  for (const seed of seeds) {
    it(`${title}: seed ${seed}`, function () {
      this.timeout(120_000);
      return test(seeded(seed), seed);
    });
  }
}

export async function term(scene, lines) {
  const text = [
    '#queue',
    'timezone: UTC',
    'event: Game',
    ...HOURS.map((hour) => `when: every Mon ${hour}:00`),
    'opens: 25 min before',
    'lasts: 20 min',
    ...lines,
  ].join('\n');
  const set = await scene(text);
  const { bot, group, world } = set;
  const people = NAMES.map((name, at) =>
    world.user(name, { username: at % 3 ? `user${at}_x` : undefined }),
  );

  /** Each date, just after it is posted. `at` goes on to so many minutes after its start. */
  async function* dates() {
    for (const hour of HOURS) {
      const starts = Date.parse('2027-01-04T00:00Z') + hour * HOUR;
      const at = (minutes) => bot.pass(Math.max(0, starts + minutes * MINUTE - bot.clock.now()));
      await at(-24);
      yield { post: postsIn(group).at(-1), at, hour };
    }
  }
  return { ...set, text, people, dates };
}

/** The person whom a line names. */
export const nameIn = (line) => NAMES.find((name) => line.includes(name));
