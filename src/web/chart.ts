/** The attendance chart: one bar for each of a group's latest lists. */
import { localTime } from '../history/export.js';
import { signUpsOf } from '../history/standings.js';
import { isCounted } from '../history/stats.js';
import { clipped } from '../render/head.js';
import type { OccurrenceRecord } from '../store/state.js';
import { html, type Markup } from './html.js';

const ROW_HEIGHT = 40;
const LONGEST_LABEL = 20;

const PARTS = [
  ['attended', 'attended'],
  ['absent', 'absent'],
  ['missed', 'no place or no turn'],
] as const;

function barOf(occurrence: OccurrenceRecord, now: number) {
  const { settings, starts } = occurrence;
  const rows = signUpsOf(occurrence, now);
  const attended = rows.filter((row) => row.attended).length;
  const absent = rows.filter(({ status }) => status === 'absent').length;
  const day = localTime(starts, settings.timezone).slice(0, 10);
  const total = rows.length;
  return { name: settings.name, day, total, attended, absent, missed: total - attended - absent };
}

/** Widths are percentages and there is no viewBox, so the text keeps its size on a phone. */
export function chartOf(started: OccurrenceRecord[], now: number): Markup | undefined {
  const bars = started.filter(isCounted).map((occurrence) => barOf(occurrence, now));
  const most = Math.max(0, ...bars.map(({ total }) => total));
  if (most === 0) return undefined;
  const percent = (people: number) => `${((100 * people) / most).toFixed(2)}%`;
  const rows = bars.map((bar, index) => {
    const y = index * ROW_HEIGHT;
    const offsets = { attended: 0, absent: bar.attended, missed: bar.attended + bar.absent };
    const parts = PARTS.filter(([part]) => bar[part] > 0).map(
      ([part, label]) =>
        html`<rect
          class="${part}"
          x="${percent(offsets[part])}"
          y="${y + 20}"
          width="${percent(bar[part])}"
          height="12"
          ><title>${bar[part]} ${label}</title></rect
        >`,
    );
    return html`<text y="${y + 14}">${bar.day} · ${clipped(bar.name, LONGEST_LABEL)}</text>
      <text x="100%" y="${y + 14}" text-anchor="end">${bar.attended} of ${bar.total}</text
      >${parts}`;
  });
  return html`<h3>Attendance</h3>
    <svg width="100%" height="${bars.length * ROW_HEIGHT}" aria-label="Attendance, newest first">
      ${rows}
    </svg>
    <p class="legend">
      ${PARTS.map(([part, label]) => html`<span><i class="${part}"></i>${label}</span>`)}
    </p>`;
}
