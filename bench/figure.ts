export const figure = (measure, value, unit, most) => ({
  measure,
  value: `${Math.round(value * 10) / 10} ${unit}`,
  reach: `≤ ${most} ${unit}`,
  ok: value <= most,
});

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export const LAB = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 20:00';

/** Names of the longest kind that a row shows, each with a username. */
export const crowd = (world, count) =>
  Array.from({ length: count }, (_, n) =>
    world.user(`${n} ${'Longname '.repeat(5)}`, { username: `member_${n}` }),
  );
