/** A small seeded generator (mulberry32), with the draws that tests need. */
export function seeded(seed) {
  let state = seed >>> 0;
  const random = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  return Object.assign(random, {
    between,
    chance: (share) => random() < share,
    pick: (items) => items[between(0, items.length - 1)],
  });
}
