/**
 * What a seed may add to plain lists. A feature has any of these:
 *
 * - `draw(random, event)` gives an event its settings. With `event.ownOrder` or `event.ownPlaces`, the
 *   feature checks order or places itself. `event.moreEmoji` are further reactions for members to tap.
 * - `lines(event)` writes them into the config.
 * - `act(stage, occurrence)` does something at a quiet moment, tells the model, and may return a check
 *   that must pass once things are quiet again. It returns false if it does not apply.
 * - `isMoving(stage, occurrence)` says that a list can change with nobody acting, so that no `act` could be checked.
 * - `inform(stage, occurrence, rows)` tells the model of rows that no reaction explains. `fault` must check those.
 * - `fault(stage, occurrence, posts, rows)` says what is wrong with a list, if anything.
 */
import { companions } from './companions.js';
import { dates } from './dates.js';
import { game } from './game.js';
import { lab } from './lab.js';
import { money } from './money.js';
import { names } from './names.js';
import { notices } from './notices.js';
import { parts } from './parts.js';
import { places } from './places.js';
import { term } from './term.js';

export const FEATURES = [names, notices, dates, parts, places, lab, game, money, companions, term];
