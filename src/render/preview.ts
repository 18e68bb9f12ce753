import type { EventSettings } from '../config/types.js';
import { newOccurrence } from '../list/phases.js';
import type { Timing } from '../schedule/types.js';
import { listPages } from './list.js';

/** The post as it looks when it goes out. */
export function previewPost(settings: EventSettings, timing: Timing): string {
  const occurrence = newOccurrence(settings, timing, timing.opens);
  const view = { language: settings.language, timezone: settings.timezone, shared: false };
  return listPages(occurrence, view, 1)[0]?.content.text ?? '';
}
