/** What the demo begins with: its groups, their configs, and the time. */
import { DateTime } from 'luxon';
import { decodeFile } from '../../config/decode.js';
import { parseConfig } from '../../config/parse.js';
import type { Config } from '../../config/types.js';
import { reachToday } from '../../schedule/reach.js';
import { liveAndNext } from '../../schedule/series.js';
import { MINUTE } from '../../time.js';
import { END_OF_TIME } from './due.js';
import type { Example } from './examples.js';

interface GroupScript {
  title: string;
  username?: string | undefined;
  config: string;
}

export interface Script {
  /** Absent if the config is the visitor's own. */
  example?: Example;
  host: GroupScript & { fileName: string; topics: string[] };
  /** The groups that share a list of the host's. */
  partners: GroupScript[];
  /** When the configs are pinned, and when the first post is due, if one ever is. */
  begins: number;
  firstPost: number | undefined;
}

const HOST = 'demo_group';
const MOST_PARTNERS = 3;
/** What has started before its config is read is never posted, so the clock begins earlier. */
const LEAD = 5 * MINUTE;

const partnerConfig = (timezone: string, language: string) =>
  `#queue\ntimezone: ${timezone}\nlanguage: ${language}\naccepts: @${HOST}`;

/** A stand-in for each group that `also in` names by `@name`, public link or title. */
function partnersOf({ events, timezone, language }: Config): GroupScript[] {
  const named = events.flatMap(({ settings }) => settings.alsoIn);
  const groups = named.flatMap((typed) => {
    const username = /(?:^@|\.me\/)(\w+)\/?$/.exec(typed)?.[1]?.toLowerCase();
    if (username === HOST || (!username && /^-\d+$|\.me\//.test(typed))) return [];
    const title = username ? `@${username}` : typed;
    return { title, username, config: partnerConfig(timezone, language) };
  });
  const distinct = new Map(groups.map((group) => [group.title.toLowerCase(), group]));
  return [...distinct.values()].slice(0, MOST_PARTNERS);
}

/** The script for a config file, rehearsed from `from` on. Nothing if the config is invalid. */
export async function ownScript(
  fileName: string,
  bytes: Uint8Array,
  from: number,
): Promise<Script | undefined> {
  const decoded = decodeFile(bytes);
  if ('problem' in decoded) return undefined;
  const parsed = parseConfig(decoded.text);
  if (!parsed.ok) return undefined;
  const { config } = parsed;
  const reach = await reachToday(config, from);
  if (!reach.ok) return undefined;

  const firstPost = Math.min(
    ...config.events.map((event) => {
      const { live, nextOpens = Infinity } = liveAndNext(event, from, reach.cursors[event.key]);
      return live.some(({ starts }) => starts > from) ? from : nextOpens;
    }),
  );
  const titles = config.events.flatMap(({ settings: { topic } }) =>
    typeof topic === 'string' ? topic : [],
  );
  const topics = [...new Set(titles)];
  return {
    host: { title: 'Your group', username: HOST, config: decoded.text, fileName, topics },
    partners: partnersOf(config),
    ...(firstPost >= END_OF_TIME
      ? { begins: from, firstPost: undefined }
      : { begins: firstPost - LEAD, firstPost }),
  };
}

/** It begins next Monday, so that it opens on the same list whatever the day. */
export async function exampleScript(example: Example, now: number): Promise<Script> {
  const { name, group, config, partner } = example;
  const monday = DateTime.fromMillis(now, { zone: 'utc' }).startOf('week').plus({ weeks: 1 });
  const script = await ownScript('config.txt', Buffer.from(config), monday.toMillis());
  if (!script) throw new Error(`The config of the example "${name}" is invalid.`);
  const partners = partner
    ? [{ ...partner, config: partnerConfig(partner.timezone, partner.language) }]
    : script.partners;
  return { ...script, example, host: { ...script.host, title: group }, partners };
}
