import { commands } from './commands.js';
import { configs } from './configs.js';
import { dates } from './dates.js';
import { game } from './game.js';
import { lab } from './lab.js';
import { lists } from './lists.js';
import { money } from './money.js';
import { parts } from './parts.js';
import { places } from './places.js';
import { polls } from './polls.js';

export const it = {
  locale: 'it',
  ...lists,
  ...configs,
  ...commands,
  polls,
  parts,
  money,
  places,
  lab,
  game,
  dates,
};
