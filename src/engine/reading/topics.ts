/** Finding the forum topics that a config names by title. */
import { failedAs } from '../../chat/failure.js';
import type { Reader } from '../../chat/gateway.js';
import type { GroupInfo } from '../../chat/group.js';
import type { Config } from '../../config/types.js';

export async function topicsOf(reader: Reader, info: GroupInfo, config: Config) {
  const topics: Record<string, number> = {};
  const settings = [config.defaults, ...config.events.map((event) => event.settings)];
  for (const title of new Set(settings.map(({ topic }) => topic))) {
    if (typeof title !== 'string' || !info.forum) continue;
    const all = await reader.topics(info, title).catch((error: unknown) => {
      if (failedAs(error, 'refused')) return [];
      throw error;
    });
    const found = all.find((topic) => topic.title.trim().toLowerCase() === title.toLowerCase());
    if (found) topics[title] = found.id;
  }
  return topics;
}
