/** One seeded run: rounds of activity and faults, each followed by quiet and by the checks. */
import { MINUTE, SECOND } from '../../src/time.js';
import { lastingFault, listFault, pauseFault } from './checks.js';
import { organizerActs } from './commands.js';
import { EXCLUSIONS, FAULTS, heal, keepOldDatabase, LOSSES } from './faults.js';
import { editConfig, memberActs } from './members.js';
import { isRecord, rowsIn, shownPosts } from './shown.js';
import { createStage } from './stage.js';

const ROUNDS = 4;
/** Holds run out within the first; every poll and retry has come round within the second. */
const [LEAST_QUIET, MOST_QUIET] = [100 * SECOND, 17 * MINUTE];
/** A command must survive these, each followed at once by a restart or a reconnection. */
const BRIEF_FAULTS = [
  'killAtSave',
  'killAfterWrite',
  'diskFull',
  'answerLost',
  'failsAfter',
  'offline',
];

/** A harsh run draws more faults a round, and half of them from these, which recovery finds hardest. */
const HARD_FAULTS = [...LOSSES, 'clockJump', 'deletePost', 'upgrade', 'kick', 'editConfig'];

function drawTrouble({ random, harsh }) {
  if (harsh && random.chance(0.5)) return random.pick(HARD_FAULTS);
  return random.chance(0.2) ? 'editConfig' : random.pick(Object.keys(FAULTS));
}

function drawTroubles(stage) {
  const troubles = [];
  const clash = (name) =>
    EXCLUSIONS.some(([a, b]) =>
      troubles.some(
        (other) =>
          (a.includes(name) && b.includes(other)) || (b.includes(name) && a.includes(other)),
      ),
    );
  for (let count = stage.random.between(stage.harsh ? 3 : 1, 5); count > 0; count--) {
    const name = drawTrouble(stage);
    if (!clash(name)) troubles.push(name);
  }
  return troubles;
}

async function strike(stage, name) {
  if (name === 'editConfig') return editConfig(stage);
  stage.tell(`fault: ${name}`);
  return FAULTS[name](stage);
}

async function quiet(stage, check) {
  const { bot } = stage;
  stage.tell('healed');
  await heal(stage);
  const healedAt = bot.clock.now();
  let fault;
  for (
    let waited = 0;
    waited < LEAST_QUIET || (fault && waited < MOST_QUIET);
    waited += 20 * SECOND
  ) {
    // A delayed request can still bring the kill that was planned for it.
    if (!bot.running) await bot.start(0);
    // The owner's part: a restricted account stays silent until a person says otherwise.
    await bot.pass(20 * SECOND);
    void bot.engine.resume();
    const open = stage.occurrences(MINUTE);
    for (const { list, starts } of open)
      list.optional ||= stage.edited && starts < healedAt + MINUTE;
    fault = open.map((one) => listFault(stage, one)).find(Boolean) || (await check?.());
    fault ||= await pauseFault(stage);
  }
  fault ||= lastingFault(stage);
  if (fault) throw new Error(fault);

  for (const occurrence of stage.occurrences(MINUTE)) {
    const { key, group, list, event } = occurrence;
    const posts = shownPosts(group, key);
    if (posts.length === 0) continue;
    const rows = rowsIn(posts);
    const drawn = !posts[0].text.includes('\n🎲') && !list.cancelled;
    list.reordered ||= event.order !== 'first-come' && drawn && !list.drawn;
    list.drawn ||= drawn;
    const passed = !event.ownOrder && !isRecord(stage, occurrence) && list.overtaken(rows);
    if (passed) throw new Error(`${key}: ${passed} was overtaken`);
    list.settle(rows);
  }
}

async function round(stage) {
  const { bot, random } = stage;
  const troubles = drawTroubles(stage);
  // The copy may be five minutes behind. All that is older must come back, whatever else goes wrong.
  if (troubles.some((name) => LOSSES.includes(name))) await bot.pass(5 * MINUTE);
  stage.edited = troubles.includes('editConfig');
  const steps = random.between(15, 40);
  const strikes = troubles.map((name) => ({ name, step: random.between(0, steps - 1) }));
  for (let step = 0; step < steps; step++) {
    for (const { name } of strikes.filter((one) => one.step === step)) await strike(stage, name);
    if (!bot.running && random.chance(0.4)) await bot.start(0);
    memberActs(stage);
    await bot.pass(random.pick([0, 300, 1000, 2500, 6000, 15000]));
  }
  await quiet(stage);

  if (random.chance(0.5)) await keepOldDatabase(stage);
  const check = await organizerActs(stage);
  if (random.chance(0.7)) await strike(stage, random.pick(BRIEF_FAULTS));
  await bot.pass(random.between(1, 20) * SECOND);
  await quiet(stage, check);
}

/** Throws if a promise is broken. The error names the seed, and its `story` tells what led to it. */
export async function simulate(seed, { harsh = false } = {}) {
  const stage = createStage(seed);
  stage.harsh = harsh;
  stage.act = () => memberActs(stage);
  stage.world.faults.stoppedPushes = stage.pushless;
  try {
    await stage.bot.start(20 * SECOND);
    for (let count = 0; count < ROUNDS; count++) await round(stage);
    const { calls, writes } = stage.world.journal;
    return { requests: calls.length, writes: writes.length, lists: stage.lists.size };
  } catch (error) {
    const failure = new Error(
      `Seed ${seed}: ${error.message}\nReplay it: npm run simulate -- --seed ${seed}${harsh ? ' --harsh' : ''}`,
      { cause: error },
    );
    throw Object.assign(failure, { stage });
  } finally {
    await stage.bot.close();
  }
}
