/** Helping a new owner from the first group to the first pinned config. */
import { failedAs } from '../../chat/failure.js';
import type { Gateway } from '../../chat/gateway.js';
import type { GroupName } from '../../chat/group.js';
import { machineZone } from '../../config/draft/index.js';
import { inspectConfig, type Engine } from '../../engine/engine.js';
import { SECOND } from '../../time.js';
import { print } from '../terminal/print.js';

const configIn = (zone: string) =>
  `#queue\ntimezone: ${zone}\n\nevent: Weekly meeting\nwhen: every Friday 18:00`;

async function hasConfig(gateway: Gateway, group: GroupName): Promise<boolean> {
  try {
    const { id: ownerId } = await gateway.me();
    const { found } = await inspectConfig(gateway, await gateway.groupInfo(group), ownerId);
    return found !== undefined;
  } catch (error) {
    // The group is chosen already, and an example that was not needed does no harm.
    if (failedAs(error, 'offline', 'unsure', 'flood', 'refused', 'no-access')) return false;
    throw error;
  }
}

export async function offerConfig(gateway: Gateway, group: GroupName): Promise<void> {
  if (await hasConfig(gateway, group)) {
    print(`${group.title} has a pinned config already.`);
    return;
  }
  print(
    '',
    `Send this to ${group.title}, with your own event and time, and pin it:`,
    '',
    configIn(machineZone() ?? 'UTC'),
    '',
    'While "queuebot start" runs, it says when it has found the config, and answers it in the group.',
  );
}

/** Says when a group that has no config yet gets one. Returns the function that stops looking. */
export function announceConfigs(engine: Pick<Engine, 'status'>): () => void {
  const known = new Map(engine.status().groups.map(({ id, config }) => [id, config]));
  const timer = setInterval(() => {
    const { groups } = engine.status();
    for (const { id, title, config } of groups) {
      const before = known.get(id) ?? 'none';
      known.set(id, config);
      if (config !== 'active' || before === 'active') continue;
      print(
        `Found the config pinned in ${title}. Leave queuebot running: it posts only while this computer is on.`,
      );
    }
    if (groups.length > 0 && groups.every(({ config }) => config === 'active'))
      clearInterval(timer);
  }, SECOND);
  return () => clearInterval(timer);
}
