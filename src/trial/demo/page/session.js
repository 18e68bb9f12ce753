// What the page knows, and its line to the demo.
import { $ } from './dom.js';

const POLL = 300;
const TOAST = 5000;
const GONE = 'The demo has stopped. Start it again, and open the address that it prints.';

/** `view` comes from the demo. The rest is the visitor's own. */
export const page = {
  view: undefined,
  chatId: undefined,
  who: undefined,
  replyTo: undefined,
  hasReacted: false,
  skipping: false,
  picking: undefined,
};

export const chat = () => page.view.chats.find(({ id }) => id === page.chatId);
export const person = (wanted = page.who) => page.view.people.find(({ id }) => id === wanted);

let draw;
let shown;
let asked = 0;
let toastTimer;

export function change(fields) {
  Object.assign(page, fields);
  const { view, chatId, who, hasReacted } = page;
  sessionStorage.setItem(view.scene, JSON.stringify({ chatId, who, hasReacted }));
  draw();
}

function toast(text) {
  Object.assign($('#toast'), { textContent: text, hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => ($('#toast').hidden = true), TOAST);
}

async function refresh() {
  const turn = ++asked;
  let text;
  try {
    const response = await fetch('/view');
    text = await response.text();
    if (!response.ok) return toast(text);
  } catch {
    return toast(GONE);
  }
  if (turn !== asked || text === shown) return;
  shown = text;
  const view = JSON.parse(text);
  // Another example has been picked, here or in another tab.
  if (page.view && view.scene !== page.view.scene) return location.reload();
  if (!page.view) Object.assign(page, JSON.parse(sessionStorage.getItem(view.scene)));
  const known = view.chats.some(({ id }) => id === page.chatId);
  change({ view, chatId: known ? page.chatId : view.chats[0].id, who: page.who ?? view.visitor });
}

/** Resolves to whether it worked. If not, `onRefusal` is told why. */
export async function post(path, request, onRefusal = toast) {
  const body = JSON.stringify(request);
  const response = await fetch(path, { method: 'POST', body }).catch(() => undefined);
  if (response?.ok) await refresh();
  else onRefusal(response ? await response.text() : GONE);
  return response?.ok ?? false;
}

export const act = (action, onRefusal) =>
  post('/act', { chat: page.chatId, who: page.who, ...action }, onRefusal);

export async function follow(onChange) {
  draw = onChange;
  for (;;) {
    if (!document.hidden || !page.view) await refresh();
    await new Promise((resolve) => setTimeout(resolve, POLL));
  }
}
