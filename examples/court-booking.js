// A receiver for queuebot's webhooks. It books a court when a date is confirmed, and gives it back
// when the date is cancelled. docs/journal.md says how to run it.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';

const { QUEUEBOT_WEBHOOK_SECRET, BOOKINGS_URL, PORT = 8090 } = process.env;
const webhook = new Webhook(QUEUEBOT_WEBHOOK_SECRET);

// `courts` has each confirmed list's booking, or null once that is given back.
const FILE = 'courts.json';
const { courts = {}, done = [] } = existsSync(FILE) ? JSON.parse(readFileSync(FILE, 'utf8')) : {};

function save() {
  writeFileSync(`${FILE}.new`, JSON.stringify({ courts, done }), { flush: true });
  renameSync(`${FILE}.new`, FILE);
}

// Change these two for your booking service.
async function book({ event, starts }, key) {
  const response = await fetch(BOOKINGS_URL, {
    method: 'POST',
    // If this program dies before it has saved the answer, the key keeps the repeat from booking again.
    headers: { 'Content-Type': 'application/json', 'Idempotency-Key': key },
    body: JSON.stringify({ event, starts }),
  });
  if (!response.ok) throw new Error(`Booking failed with status ${response.status}.`);
  return (await response.json()).id;
}

async function giveBack(booking) {
  const { ok, status } = await fetch(`${BOOKINGS_URL}/${booking}`, { method: 'DELETE' });
  if (!ok && status !== 404) throw new Error(`Giving back failed with status ${status}.`);
}

async function handle(id, { type, data: { list } }) {
  if (!/^list\.(confirmed|cancelled|moved|resumed)$/.test(type) || done.includes(id)) return;
  if (courts[list.id] && (type === 'list.cancelled' || type === 'list.moved')) {
    await giveBack(courts[list.id]);
    courts[list.id] = null;
  }
  const isOn = list.state !== 'cancelled' && (type === 'list.confirmed' || list.id in courts);
  if (isOn) courts[list.id] ??= await book(list, id);
  done.push(id);
  save();
}

// A repeat can arrive while the first try is still at work, so events take turns.
let turn = Promise.resolve();

async function statusFor(request) {
  let event;
  try {
    event = webhook.verify(await buffer(request), request.headers);
  } catch {
    return 401;
  }
  const handled = turn.then(() => handle(request.headers['webhook-id'], event));
  turn = handled.catch((error) => console.error(error.message));
  // queuebot tries again after anything but a 2xx.
  return handled.then(
    () => 204,
    () => 503,
  );
}

const server = createServer(async (request, response) => {
  response.writeHead(await statusFor(request)).end();
}).listen(PORT, '127.0.0.1', () => console.log(`Listening on port ${server.address().port}.`));
