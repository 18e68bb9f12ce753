import { METHODS } from './methods/index.js';
import { World, type WorldOptions } from './model/world.js';
import { push } from './push.js';

export function createWorld(options: WorldOptions = {}): World {
  const world: World = new World(options, [...METHODS.keys()], (news) => push(world, news));
  return world;
}
