/** How a cost is shared. */
import { z } from 'zod';
import { smallestCoin } from '../../config/currencies.js';
import type { Cost } from '../../config/types.js';
import { StoredPerson } from '../types.js';

/** Someone who pays for their own place and for those of their guests. */
export const Party = z.object({
  person: StoredPerson,
  places: z.number(),
  /** The group where they signed up, if that is known. */
  via: z.string().optional(),
  /** Of the guests whom they pay for, if any has one. */
  guestNames: z.array(z.string()).optional(),
  /** By language: why they pay for places that they gave up. */
  why: z.record(z.string(), z.string()).optional(),
});
export type Party = z.infer<typeof Party>;

/** Rounded up, so that the shares together cover the cost. */
export function shareOf({ amount, each, currency }: Cost, places: number): number {
  const coin = smallestCoin(currency);
  return each ? amount : Math.ceil(amount / Math.max(1, places) / coin) * coin;
}

export const placesOf = (parties: Party[]): number =>
  parties.reduce((sum, { places }) => sum + places, 0);
