import { z } from 'zod';

/** When one occurrence of an event happens. */
export const Timing = z.object({
  number: z.number(),
  opens: z.number(),
  starts: z.number(),
  ends: z.number(),
});
export type Timing = z.infer<typeof Timing>;

export interface Start {
  number: number;
  at: number;
  /** If `when` gave a range of times. */
  ends?: number | undefined;
  /** It is a date by itself in `when`, which no `skip` takes away. */
  single?: boolean;
}

/** Gives the first start after an instant, which must not go back from one call to the next. */
export type Finder = (after: number) => Start | undefined;

/** A place in a series with a `periodicity`, from which a walk can go on. It is stored as JSON. */
export const Cursor = z.object({
  t: z.number(),
  at: z.number(),
  /** The wall-clock time that was asked for, even if a clock change skipped it. */
  wall: z.number(),
  /** The day of the month that steps of months come back to; 0 for that of `wall`. */
  date: z.number(),
});
export type Cursor = z.infer<typeof Cursor>;
