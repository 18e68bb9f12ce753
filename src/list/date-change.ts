/** What `/q change` makes of one date. These shapes are stored as JSON. */
import { z } from 'zod';
import { EventSettings } from '../config/types.js';
import { after } from '../schedule/span.js';
import { Timing } from '../schedule/types.js';
import { HOUR } from '../time.js';

/** A date as its config or its command gives it. */
export const Plan = z.object({
  settings: EventSettings,
  timing: Timing,
});
export type Plan = z.infer<typeof Plan>;

/** The settings that someone stated. `null` takes a setting away. */
export type Stated = { [Name in keyof EventSettings]?: EventSettings[Name] | null };
export const Stated = z.object(
  Object.fromEntries(
    Object.entries(EventSettings.shape).map(([name, shape]) => [name, shape.nullish()]),
  ),
) as z.ZodType<Stated>;

export const DateChange = z.object({
  starts: z.number().optional(),
  /** How long before its start the date is posted. */
  lead: z.number().optional(),
  settings: Stated,
  /** The `key: value` lines as typed, but for those of keys that a post shows in full, and a move's reason in quotes. */
  lines: z.array(z.string()),
});
export type DateChange = z.infer<typeof DateChange>;

/** A change, with the date that it was made to. */
export const ChangedPlan = z.object({
  planned: Plan,
  change: DateChange,
});
export type ChangedPlan = z.infer<typeof ChangedPlan>;

export const isReason = (line: string): boolean => /^"[^"]+"$/.test(line);

/** Why the date was moved, if its organizer said so. */
export const reasonForMove = ({ starts, lines }: DateChange): string | undefined =>
  starts === undefined ? undefined : lines.find(isReason)?.slice(1, -1);

const USUAL_LIFE = 12 * HOUR;

export function withStated(settings: EventSettings, stated: Stated): EventSettings {
  const merged = Object.entries<unknown>({ ...settings, ...stated });
  return Object.fromEntries(
    merged.filter(([, value]) => value !== null),
  ) as unknown as EventSettings;
}

export function applyChange(planned: Plan, change: DateChange | undefined): Plan {
  if (!change) return planned;
  const { timing } = planned;
  const settings = withStated(planned.settings, change.settings);
  const { starts = timing.starts, lead = timing.starts - timing.opens } = change;
  const life = planned.settings.lasts ? USUAL_LIFE : timing.ends - timing.starts;
  const ends = settings.lasts ? after(starts, settings.lasts, settings.timezone) : starts + life;
  return { settings, timing: { number: timing.number, opens: starts - lead, starts, ends } };
}

/** What a list would be without its change. */
export function plannedOf(
  list: Timing & Pick<Plan, 'settings'> & { changed?: ChangedPlan | undefined },
) {
  const { settings, number, opens, starts, ends } = list;
  return list.changed?.planned ?? { settings, timing: { number, opens, starts, ends } };
}

/** Nothing if the change says nothing, or only names the start that the date has anyway. */
export function changedBy(planned: Plan, typed: DateChange | undefined): ChangedPlan | undefined {
  if (!typed) return undefined;
  const starts = typed.starts === planned.timing.starts ? undefined : typed.starts;
  const isEmpty =
    starts === undefined && typed.lead === undefined && Object.keys(typed.settings).length === 0;
  return isEmpty ? undefined : { planned, change: { ...typed, starts } };
}
