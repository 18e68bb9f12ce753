// For `node --import`: confines the process to the sandbox that its environment names.
import '../../telegram/no-web-storage.js';
import { followTime } from './follow-time.js';
import { leadToSandbox, type Route, ROUTE_VARIABLE } from './lead.js';

const named = process.env[ROUTE_VARIABLE];
if (!named) throw new Error(`${ROUTE_VARIABLE} is not set: pass the server's env to the child.`);
const route = JSON.parse(named) as Route;
leadToSandbox({ route });
if (route.timePort !== undefined) await followTime(route.timePort);
