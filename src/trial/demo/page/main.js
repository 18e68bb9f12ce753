// The controls around the chat: the groups, the people and the time.
import { drawComposer } from './composer.js';
import { $, avatar, firstName, h, sync } from './dom.js';
import { drawPinned } from './editor.js';
import { drawExamples } from './examples.js';
import { drawMessages } from './messages.js';
import { scrollToEnd } from './scrolling.js';
import { act, change, chat, follow, page } from './session.js';

const ROLES = {
  organizer: 'May use every /q command',
  Premium: 'May hold three reactions on a message',
};

/** The newest message seen in each chat. */
const seen = new Map();

function chatButton({ id, title, zone, current, unread }) {
  const onclick = () => change({ chatId: id, replyTo: undefined });
  return h(
    'button',
    { 'aria-pressed': String(current), 'data-focus': id, onclick },
    avatar({ id, name: title }),
    h('span', { class: 'label' }, h('b', {}, title), h('small', {}, zone)),
    unread > 0 && h('span', { class: 'unread', title: 'Unread' }, String(unread)),
  );
}

function drawChats() {
  const items = page.view.chats.map(({ id, title, zone, messages }) => {
    const current = id === page.chatId;
    if (current || !seen.has(id)) seen.set(id, messages.at(-1)?.id ?? 0);
    const unread = messages.filter((message) => message.id > seen.get(id)).length;
    return [id, { id, title, zone, current, unread }, chatButton];
  });
  sync($('#chats'), items);
}

function personButton({ current, ...who }) {
  const role = who.id === page.view.organizer ? 'organizer' : who.premium && 'Premium';
  const onclick = () => change({ who: who.id });
  return h(
    'button',
    { 'aria-pressed': String(current), 'data-focus': who.id, title: ROLES[role], onclick },
    avatar(who),
    h('span', { class: 'label' }, h('b', {}, firstName(who)), role && h('small', {}, role)),
  );
}

function drawPeople() {
  const item = (who) => [who.id, { ...who, current: who.id === page.who }, personButton];
  sync($('#people'), page.view.people.map(item));
}

function drawTime() {
  const { now, dueAt } = chat();
  const { due } = page.view;
  $('#clock').replaceChildren(h('b', {}, now.time), ' ', h('span', {}, now.day));
  $('#skip').setAttribute('aria-disabled', String(!due || page.skipping));
  const lines = due
    ? [
        ['small', `Skip to ${dueAt}`],
        ['b', due.what],
      ]
    : [['b', 'Nothing more is due']];
  sync(
    $('#skip'),
    lines.map(([tag, text]) => [tag, text, () => h(tag, {}, text)]),
  );
}

$('#skip').addEventListener('click', async () => {
  if (page.skipping || !page.view?.due) return;
  change({ skipping: true });
  scrollToEnd();
  await act({ do: 'skip', to: page.view.due.at });
  change({ skipping: false });
});

await follow(() => {
  drawExamples();
  drawChats();
  drawPeople();
  drawTime();
  drawPinned();
  drawComposer();
  drawMessages();
});
