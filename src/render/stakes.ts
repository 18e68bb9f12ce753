import type { EventSettings } from '../config/types.js';
import type { Words } from '../languages/index.js';
import { isBinding } from '../list/seating/places.js';

/** What someone who is listed without signing up must know. */
export const stakesOf = (settings: EventSettings, { unasked }: Words): string[] => [
  ...(settings.cost ? [unasked.billed] : []),
  ...(isBinding(settings) ? [unasked.binding] : []),
];
