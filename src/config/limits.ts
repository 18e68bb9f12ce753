export const MAX_CONFIG_BYTES = 256 * 1024;
export const MAX_DEPTH = 16;
export const MAX_EVENTS = 100;
/** Weekdays or dates, multiplied by times of day, in the `when` lines of one event. */
export const MAX_RULES = 500;
export const MAX_FORMULA = 200;
/** Also for `where`, `heading`, `topic` and other short values. */
export const MAX_NAME = 200;
export const MAX_DESCRIPTION = 2000;
/** One line of `when` or `skip`. */
export const MAX_PHRASE = 4000;
export const MAX_REMINDERS = 10;
export const MAX_STEPS = 250_000;
export const MOST_PEOPLE = 100_000;
/** A message takes 11 distinct emoji, and an attendance list needs three of them itself. */
export const MAX_ROLES = 8;
export const MAX_ROLE_NAME = 40;
