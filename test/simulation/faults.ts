/** What goes wrong. Each fault takes the stage and strikes once; `heal` undoes them all. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { DAY, HOUR, SECOND } from '../../src/time.js';
import { publish, shortName } from './members.js';
import { shownPosts } from './shown.js';

const METHODS = [
  'sendMessage',
  'sendMessage',
  'editMessage',
  'getMessageReactionsList',
  'getMessagesReactions',
  'getHistory',
  'search',
  'getMessages',
  'getFullChannel',
  'getFullChat',
  'getParticipants',
  'getPeerDialogs',
  'getDialogs',
  'getState',
];

const FOR_COPIES = ['saveFilePart', 'sendMedia', 'getFile'];

const target = ({ random }) => ({
  method: random.pick([...METHODS, ...FOR_COPIES]),
  times: random.between(1, 3),
});
const chat = ({ random, groups }) => random.pick(groups).first.current;

/** Quick restarts can draw a flood wait that no fault planned, and one that is not stored cannot be kept. */
function losingWaits({ world }) {
  for (const wait of world.waits.values()) wait.heard = false;
}

function die(stage) {
  losingWaits(stage);
  stage.bot.die();
}

/** Runs `strike` on the files of a killed queuebot. */
async function lose(stage, strike) {
  await stage.bot.kill();
  stage.losses.push(stage.bot.clock.now());
  losingWaits(stage);
  for (const suffix of ['-wal', '-shm']) rmSync(stage.bot.path + suffix, { force: true });
  await strike(stage.bot);
}

export async function keepOldDatabase(stage) {
  const path = `${stage.bot.path}.old`;
  await stage.bot.store.backup(path);
  stage.oldDatabase = readFileSync(path);
  rmSync(path);
}

function overwrite({ path }, bytes) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
}

export const FAULTS = {
  restart: (stage) => stage.bot.start(0),
  killAtSave(stage) {
    let left = stage.random.between(1, 12);
    stage.bot.onSave = () => --left === 0 && die(stage);
  },
  killAfterWrite: (stage) => stage.world.faults.after(() => die(stage), { kind: 'write' }),
  diskFull(stage) {
    let left = stage.random.between(1, 10);
    stage.bot.onSave = (phase) => {
      if (phase !== 'before' || left-- <= 0) return;
      losingWaits(stage);
      throw new Error('SQLITE_FULL: database or disk is full');
    };
  },
  offline: ({ world }) => world.network.offline(),
  silent: ({ world }) => world.network.silent(),
  cut({ world }) {
    world.network.restore();
    world.network.cut();
  },
  ignored: (stage) => stage.world.faults.ignore(target(stage)),
  answerLost: (stage) => stage.world.faults.loseAnswer(target(stage)),
  failsAfter: (stage) => stage.world.faults.failAfter(target(stage)),
  late: (stage) => stage.world.faults.delay(stage.random.between(1, 25) * SECOND, target(stage)),
  flood: (stage) =>
    stage.world.faults.flood(stage.random.between(2, 90) * SECOND, { ...target(stage), times: 1 }),
  async floodThenRestart({ bot, world }) {
    world.faults.flood(80 * SECOND, {
      method: ['getMessagesReactions', 'getMessageReactionsList'],
    });
    await bot.pass(35 * SECOND);
    await bot.start(0);
  },
  pushes({ world, random }) {
    world.faults.pushes = () => random.pick([[], [], [0], [0, 700], [9000]]);
  },
  pushesStop({ world, random }) {
    world.faults.stoppedPushes = random.pick(['all', 'reactions']);
  },
  tooLong(stage) {
    stage.world.faults.stoppedPushes = 'all';
    stage.act();
    stage.world.faults.stoppedPushes = undefined;
    stage.world.pushTooLong(stage.random.pick([undefined, chat(stage)]));
  },
  tightLimit({ world, random }) {
    world.readLimits.set(random.pick(METHODS.slice(3)), {
      calls: random.between(4, 10),
      per: 30 * SECOND,
    });
  },
  bannedReactor(stage) {
    const { list } = stage.random.pick(stage.occurrences()) ?? {};
    const who = stage.random.pick(stage.members);
    const message = list?.reactionOf(shortName(who))?.message;
    if (!message || list.hasUnlisted) return;
    list.hasUnlisted = true;
    message.hideReactor(who);
    list.react(shortName(who), message, undefined, stage.bot.clock.now());
    list.people.get(shortName(who)).wasHidden = true;
  },
  slip(stage) {
    const between = () => stage.act();
    const when = ({ request }) => Boolean(request.offset);
    stage.world.faults.before(between, { method: 'getMessageReactionsList', when, times: 4 });
  },
  slowMode(stage) {
    const group = chat(stage);
    if (group.isChannel) group.setSlowMode(10 * SECOND);
  },
  kick: (stage) => chat(stage).kick(),
  mute: (stage) => chat(stage).mute(),
  reactionsOff: (stage) => chat(stage).setReactions([]),
  closeTopic: ({ random, groups }) => random.pick(groups).topic?.close(),
  restricted({ world, random }) {
    world.faults.restriction = random.pick([
      'PEER_FLOOD',
      'FROZEN_METHOD_INVALID',
      'USER_BANNED_IN_CHANNEL',
    ]);
  },
  clockJump({ bot, random }) {
    bot.machineClock.jump(
      random.pick([1, -1]) * random.pick([20 * SECOND, 3 * HOUR, 2 * DAY, 40 * DAY]),
    );
  },
  deletePost(stage) {
    const { key, group, list } = stage.random.pick(stage.occurrences()) ?? {};
    const post =
      list && !list.deleted && !list.cancelled && stage.random.pick(shownPosts(group, key));
    if (!post) return;
    list.deleted = true;
    if (stage.random.chance(0.7)) stage.world.faults.pushes = () => [];
    post.delete();
    list.messageLost(post);
  },
  upgrade(stage) {
    const group = chat(stage);
    if (group.isChannel) return;
    group.readmit();
    group.upgrade();
    for (const list of stage.lists.values()) for (const post of group.sent) list.messageLost(post);
  },
  async downtime({ bot, random }) {
    await bot.kill();
    await bot.pass(random.pick([90 * SECOND, 0.4 * HOUR, DAY, 2 * DAY, 14 * DAY]));
  },
  loseDisk: (stage) => lose(stage, (bot) => bot.loseDisk()),
  damagedDatabase: (stage) => lose(stage, (bot) => overwrite(bot, 'no database'.repeat(99))),
  oldDatabase: (stage) =>
    stage.oldDatabase && lose(stage, (bot) => overwrite(bot, stage.oldDatabase)),
};

export const LOSSES = ['loseDisk', 'damagedDatabase', 'oldDatabase'];

/** Faults that one round may not mix: a wait that cannot be stored is not kept across a restart. */
const WAITS = ['flood', 'tightLimit', 'floodThenRestart', 'slowMode'];
export const EXCLUSIONS = [[WAITS, ['killAtSave', 'killAfterWrite', 'diskFull']]];

export async function heal(stage) {
  const { bot, world, groups } = stage;
  bot.onSave = undefined;
  world.faults.clear();
  world.faults.restriction = undefined;
  world.faults.stoppedPushes = stage.pushless;
  world.readLimits.clear();
  for (const method of ['getHistory', 'getDialogs'])
    world.readLimits.set(method, { calls: 10, per: 30 * SECOND });
  world.network.restore();
  for (const group of groups) {
    const { current } = group.first;
    if (current.standing === 'kicked') current.readmit();
    if (current.standing === 'muted') current.unmute();
    if (current.settings.reactions !== 'all' || current.settings.slowMode) {
      current.set({ reactions: 'all', slowMode: 0 });
    }
    if (group.topic?.closed) group.topic.reopen();
    for (const event of group.events) event.removed = false;
    publish(stage, group);
  }
  if (!bot.running) await bot.start(0);
}
