export const LOOPBACK = '127.0.0.1';

export const DATA_CENTRES = [1, 2, 3, 4, 5];

/** From a range kept for documentation, so that a sandbox login can never lead to Telegram. */
export const addressOf = (dc: number): string => `192.0.2.${dc}`;

/** All that a data centre says it listens at, likewise from ranges kept for documentation. */
export const addressesOf = (dc: number): string[] => [
  addressOf(dc),
  `198.51.100.${dc}`,
  `2001:db8::${dc}`,
];

/** The addresses that clients have built in. */
const BUILT_IN: Record<string, number> = {
  '149.154.175.53': 1,
  '149.154.167.51': 2,
  '149.154.175.100': 3,
  '149.154.167.91': 4,
  '91.108.56.130': 5,
};

/** The data centre that a client means by an address. Any other host gets GramJS's first choice. */
export function dataCentreAt(host: string): number {
  return DATA_CENTRES.find((dc) => addressesOf(dc).includes(host)) ?? BUILT_IN[host] ?? 4;
}
