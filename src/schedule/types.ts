/** When one occurrence of an event happens. */
export interface Timing {
  number: number;
  opens: number;
  starts: number;
  ends: number;
}
