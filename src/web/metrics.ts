/**
 * The figures for Prometheus. Groups go by id and events by nothing, since a title can hold a
 * person's name.
 */
import { Counter, Gauge, Registry } from 'prom-client';
import type { Engine, GroupStatus } from '../engine/engine.js';
import { SECOND } from '../time.js';

export type Watched = Pick<Engine, 'status' | 'faults' | 'requests'>;

type Sample = [value: number | boolean, labels?: Record<string, string>];

function metric(name: string, help: string, samples: Sample[]): Counter | Gauge {
  const options = { name, help, labelNames: Object.keys(samples[0]?.[1] ?? {}), registers: [] };
  const made = name.endsWith('_total') ? new Counter(options) : new Gauge(options);
  // A metric with no labels starts at 0, which would pass for a measurement.
  made.remove({});
  for (const [value, labels = {}] of samples) made.inc(labels, Number(value));
  return made;
}

const seconds = (iso: string) => Date.parse(iso) / SECOND;

const liveLists = ({ lists }: GroupStatus) => lists.filter(({ state }) => state !== 'cancelled');

const sumOf = (key: 'people' | 'waiting') => (group: GroupStatus) =>
  liveLists(group).reduce((sum, list) => sum + list[key], 0);

function measure(engine: Watched) {
  const { halted, groups, unsent, problems } = engine.status();
  const perGroup = (value: (group: GroupStatus) => Sample[0], among = groups) =>
    among.map((group): Sample => [value(group), { group: group.id }]);
  const requests = [...engine.requests].flatMap(([method, outcomes]) =>
    [...outcomes].map(([outcome, count]): Sample => [count, { method, outcome }]),
  );
  const nextPosts = perGroup(
    ({ next }) => Math.min(...next.map(({ opens }) => seconds(opens))),
    groups.filter(({ next }) => next.length > 0),
  );
  const { rss, heapUsed } = process.memoryUsage();
  const { user, system } = process.cpuUsage();
  return [
    metric('queuebot_healthy', '1 while /healthz passes.', [[engine.faults().length === 0]]),
    metric('queuebot_halted', '1 while Telegram restricts the account.', [[halted !== null]]),
    metric('queuebot_groups', 'Chosen groups.', [[groups.length]]),
    metric('queuebot_unsent_messages', 'Messages stored and not yet sent.', [[unsent]]),
    metric(
      'queuebot_group_paused',
      '1 while the group is paused.',
      perGroup(({ paused }) => paused !== null),
    ),
    metric(
      'queuebot_group_config_ok',
      '1 while a config is pinned and has no mistakes.',
      perGroup(({ config }) => config === 'active'),
    ),
    metric(
      'queuebot_open_lists',
      'Lists and polls that are open.',
      perGroup((group) => liveLists(group).length),
    ),
    metric(
      'queuebot_places_taken',
      'Places taken on open lists, guests included.',
      perGroup(sumOf('people')),
    ),
    metric('queuebot_waiting', 'Parties that wait for a place.', perGroup(sumOf('waiting'))),
    metric('queuebot_next_post_timestamp_seconds', 'When the next post is due.', nextPosts),
    metric(
      'queuebot_last_problem_timestamp_seconds',
      'When the latest problem was noted.',
      problems.slice(0, 1).map(({ at }) => [seconds(at)]),
    ),
    metric('queuebot_telegram_requests_total', 'Calls to Telegram.', requests),
    metric('process_resident_memory_bytes', 'Resident memory.', [[rss]]),
    metric('nodejs_heap_size_used_bytes', 'Heap in use.', [[heapUsed]]),
    metric('process_cpu_seconds_total', 'User and system CPU time.', [[(user + system) / 1e6]]),
    metric('process_start_time_seconds', 'When the process started.', [
      [Math.round(performance.timeOrigin / SECOND)],
    ]),
  ];
}

/** Each scrape gets a registry of its own, so a group that was let go leaves no series behind. */
export async function metricsOf(engine: Watched): Promise<{ text: string; contentType: string }> {
  const registry = new Registry();
  for (const each of measure(engine)) registry.registerMetric(each);
  // Blank lines between the metrics are allowed, but a script that reads line by line expects none.
  const text = (await registry.metrics()).replaceAll('\n\n', '\n');
  return { text, contentType: registry.contentType };
}
