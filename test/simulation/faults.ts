/** What goes wrong. Each fault takes the stage and strikes once; `heal` undoes them all. */
import { DAY, HOUR, MINUTE, SECOND } from '../../src/time.js';
import { publish, shortName } from './members.js';
import { isRecord, rowsIn, shownPosts } from './shown.js';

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

const target = ({ random }) => ({ method: random.pick(METHODS), times: random.between(1, 3) });
const chat = ({ random, groups }) => random.pick(groups).first.current;

/** Someone with no username who stands on two pages cannot be told from two namesakes. */
function showsNamesakes(posts) {
  const pages = posts.map((post) =>
    rowsIn([post]).flatMap(({ name, line }) => (line.includes('@') ? [] : name)),
  );
  return pages.some((names, page) => names.some((name) => pages[page - 1]?.includes(name)));
}

/** Quick restarts can draw a flood wait that no fault planned, and one that is not stored cannot be kept. */
function losingWaits({ world }) {
  for (const wait of world.waits.values()) wait.heard = false;
}

function die(stage) {
  losingWaits(stage);
  stage.bot.die();
}

function forgetting(stage) {
  losingWaits(stage);
  for (const list of stage.lists.values()) list.memoryLost();
  // On a carried list, no reaction tells which it is. A cancelled post does not show whether it is one.
  // A record keeps the row of a namesake whose reaction is gone.
  for (const occurrence of stage.occurrences()) {
    const posts = shownPosts(occurrence.group, occurrence.key);
    const keepsRows =
      /\n(↪️|❌)/u.test(posts[0]?.text ?? '') || isRecord(stage, occurrence, MINUTE);
    occurrence.list.stranded ||= keepsRows && showsNamesakes(posts);
  }
}

/** A clock that goes forwards while queuebot is down, or cannot store that, lets its limits run out early. */
function jump(stage, ms) {
  stage.skew = (stage.skew ?? 0) + ms;
  stage.clockWasBehind ||= stage.skew < -HOUR;
  if (ms > 0 && (!stage.bot.running || stage.bot.onSave))
    stage.unseenJumps.push(stage.bot.clock.now());
  stage.bot.machineClock.jump(ms);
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
  // Forwards by hours, lists would rightly end; so the clock goes forwards a little, or back a lot.
  clockJump: (stage) => jump(stage, stage.random.pick([20 * SECOND, -40 * SECOND, -3 * HOUR])),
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
  async loseDatabase(stage) {
    await stage.bot.loseDatabase();
    await stage.bot.pass(2 * SECOND);
    stage.backup = undefined;
    forgetting(stage);
  },
  async oldBackup(stage) {
    if (!stage.backup) return;
    await stage.backup();
    await stage.bot.pass(2 * SECOND);
    forgetting(stage);
  },
};

/**
 * Faults that one round may not mix, since no program could then keep the promise: a wait that
 * cannot be stored is not kept across a restart, and a list whose post and database are both gone
 * has no order left.
 */
const WAITS = ['flood', 'tightLimit', 'floodThenRestart', 'slowMode'];
const LOSSES = ['loseDatabase', 'oldBackup'];
export const EXCLUSIONS = [
  [WAITS, ['killAtSave', 'killAfterWrite', 'diskFull', ...LOSSES]],
  [LOSSES, ['deletePost', 'upgrade', 'editConfig', 'late']],
];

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
  jump(stage, -(stage.skew ?? 0));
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
