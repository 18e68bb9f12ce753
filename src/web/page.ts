/** The read-only page. It is in English, as the command line is, with each group's own time zone. */
import { spellHints } from '../command-spelling.js';
import {
  CONFIG_NOTES,
  describeCredit,
  describeOwed,
  groupOfChat,
  localeOf,
  openIn,
  timeOfProblem,
  type GroupStatus,
  type Status,
} from '../engine/engine.js';
import { dateOf } from '../render/dates.js';
import type { StoredEntry } from '../store/records/journal.js';
import type { State } from '../store/state.js';
import type { Store } from '../store/store.js';
import { utcMinute } from '../time.js';
import { chartOf } from './chart.js';
import { html, type Markup } from './html.js';
import { LATEST_SHOWN, listCard } from './list-card.js';
import type { Watched } from './metrics.js';
import { STYLE } from './style.js';

export type Readable = Pick<Store, 'load' | 'occurrences' | 'journal'>;

const MOST_BARS = 12;
/** Shared between the groups, so that the page costs the same after years, and with many groups. */
const MOST_BARS_IN_ALL = 120;
const REFRESH_SECONDS = 60;

const alerts = (texts: (string | null | undefined)[]) =>
  texts.map((text) => text && html`<p class="alert">${text}</p>`);

function groupSection(
  group: GroupStatus,
  state: State,
  id: string,
  chart: Markup | undefined,
  entries: Map<string, StoredEntry[]>,
  now: number,
): Markup {
  const { timezone } = localeOf(state, id);
  const locale = { language: 'en', timezone } as const;
  const lists = openIn(state, id)
    .map(({ occurrence }) => occurrence)
    .filter(({ ends }) => ends > now)
    .sort((a, b) => a.starts - b.starts);
  const next = group.next.map(
    ({ name, opens, starts }) =>
      html`<li>
        <bdi>${name}</bdi>, ${dateOf(Date.parse(starts), locale)}
        <p class="quiet">to be posted ${dateOf(Date.parse(opens), locale)}</p>
      </li>`,
  );
  const cancelled = (group.cancelled ?? []).map(
    ({ name, starts }) =>
      html`<li>
        <bdi>${name}</bdi>, ${dateOf(Date.parse(starts), locale)}
        <p class="quiet">cancelled, so not to be posted</p>
      </li>`,
  );
  return html`<section>
    <h2><bdi>${group.title}</bdi></h2>
    <p class="quiet">${lists.length === 0 && 'No list is open · '}Times in ${timezone}</p>
    ${alerts([group.paused, CONFIG_NOTES[group.config]])}
    <div class="cards">
      ${lists.map((list) => listCard(list, locale, now, entries.get(list.id)))}
      ${
        next.length + cancelled.length > 0 &&
        html`<article>
          <h3>Next posts</h3>
          <ul>
            ${cancelled} ${next}
          </ul>
        </article>`
      }
      ${
        (group.owed ?? group.credit) &&
        html`<article>
          <h3>Money</h3>
          ${group.owed?.map((one) => html`<p>${describeOwed(one)}</p>`)}
          ${group.credit?.map((one) => html`<p>${describeCredit(one)}</p>`)}
        </article>`
      }
      ${chart && html`<article>${chart}</article>`}
    </div>
  </section>`;
}

function problemsSection(title: string, problems: Status['problems'], groups: GroupStatus[]) {
  const rows = problems.map((problem) => {
    const { group, text, standing } = problem;
    return html`<li>
      <p class="quiet">
        ${standing === 'fixed' && html`<strong class="good">Fixed</strong> · `}${timeOfProblem(problem, groups)}${group !== null && html` · <bdi>${group}</bdi>`}
      </p>
      ${text}
    </li>`;
  });
  return html`<section>
    <h2>${title}</h2>
    ${
      rows.length > 0
        ? html`<article>
            <ul>
              ${rows}
            </ul>
          </article>`
        : html`<p class="quiet">None.</p>`
    }
  </section>`;
}

function withHints(status: Status, command: string | undefined): Status {
  const spelt = (text: string) => spellHints(text, command);
  return {
    ...status,
    halted: status.halted && spelt(status.halted),
    groups: status.groups.map((group) => ({
      ...group,
      paused: group.paused && spelt(group.paused),
    })),
    problems: status.problems.map((problem) => ({ ...problem, text: spelt(problem.text) })),
  };
}

export async function pageOf(
  engine: Watched,
  store: Readable,
  now: number,
  command?: string,
): Promise<string> {
  const { halted, groups, problems } = withHints(engine.status(), command);
  const faults = engine.faults();
  const state = await store.load();
  const limit = Math.min(MOST_BARS, Math.ceil(MOST_BARS_IN_ALL / groups.length));
  const entries = new Map<string, StoredEntry[]>();
  // Up to half of them are decisions that another entry tells of.
  for (const id of Object.keys(state.occurrences))
    entries.set(id, await store.journal({ listIds: [id], limit: 2 * LATEST_SHOWN }));
  const sections: Markup[] = [];
  for (const group of groups) {
    const groupId = groupOfChat(state, group.id)?.id ?? group.id;
    const chart = chartOf(await store.occurrences({ groupId, until: now, limit }), now);
    sections.push(groupSection(group, state, groupId, chart, entries, now));
  }
  const current = problems.filter(({ standing }) => standing === 'current');
  const earlier = problems.filter(({ standing }) => standing !== 'current');
  sections.push(problemsSection('Current problems', current, groups));
  if (earlier.length > 0) sections.push(problemsSection('Earlier problems', earlier, groups));
  const noGroup =
    groups.length === 0 &&
    spellHints('No group is chosen. Run "queuebot groups add GROUP".', command);
  const [mood, health] = faults.length === 0 ? ['good', 'Running'] : ['bad', 'Needs attention'];
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="refresh" content="${REFRESH_SECONDS}" />
        <title>queuebot: ${health}</title>
        ${STYLE}
      </head>
      <body>
        <header>
          <h1>queuebot</h1>
          <strong class="${mood}">● ${health}</strong>
          <p class="quiet">${utcMinute(now)}</p>
        </header>
        <main>${alerts([...faults, halted, noGroup || null])}${sections}</main>
      </body>
    </html>`.source;
}
