/** `npm run bench [-- NAME…]` prints the table of docs/performance.md. */
import { ENGINE } from './engine.js';
import { heap } from './heap.js';
import { PROCESS } from './process.js';
import { REQUESTS } from './requests.js';
import { benchSchedule } from './schedule.js';
import { SLOT_RACES } from './slots.js';
import { STORAGE } from './storage.js';
import { WAITS } from './waits.js';

const ALL = {
  ...PROCESS,
  ...REQUESTS,
  ...WAITS,
  ...SLOT_RACES,
  ...ENGINE,
  ...STORAGE,
  heap,
  schedule: benchSchedule,
};
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ALL);
const unknown = names.find((name) => !Object.hasOwn(ALL, name));
if (unknown) {
  console.error(`No benchmark is called "${unknown}". There are: ${Object.keys(ALL).join(', ')}.`);
  process.exit(2);
}

console.log('| measure | measured | target |\n| --- | --- | --- |');
for (const name of names) {
  for (const { measure, value, reach, ok } of [await ALL[name]()].flat()) {
    console.log(`| ${measure} | ${value}${ok ? '' : ' (missed)'} | ${reach} |`);
    if (!ok) process.exitCode = 1;
  }
}
