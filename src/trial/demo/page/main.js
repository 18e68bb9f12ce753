// The controls around the chat: the groups and the time.
import { drawExamples, drawPeople } from './choices.js';
import { drawComposer } from './composer.js';
import { drawDisk } from './disk.js';
import { $, avatar, h, sync } from './dom.js';
import { drawPinned } from './editor.js';
import { drawMessages } from './messages.js';
import { scrollToEnd } from './scrolling.js';
import { act, change, chat, follow, page } from './session.js';

/** The newest message seen in each chat. */
const seen = new Map();

function chatButton({ id, title, subtitle, current, unread }) {
  const onclick = () => change({ chatId: id, replyTo: undefined });
  return h(
    'button',
    { 'aria-pressed': String(current), 'data-focus': id, onclick },
    avatar({ id, name: title }),
    h('span', { class: 'label' }, h('b', {}, title), h('small', {}, subtitle)),
    unread > 0 && h('span', { class: 'unread', title: 'Unread' }, String(unread)),
  );
}

function drawChats() {
  const items = page.view.chats.map(({ id, title, subtitle, messages }) => {
    const current = id === page.chatId;
    if (current || !seen.has(id)) seen.set(id, messages.at(-1)?.id ?? 0);
    const unread = messages.filter((message) => message.id > seen.get(id)).length;
    return [id, { id, title, subtitle, current, unread }, chatButton];
  });
  sync($('#chats'), items);
}

function drawTime() {
  const { now, dueAt } = chat();
  const { due, isDown } = page.view;
  $('#clock').replaceChildren(h('b', {}, now.time), ' ', h('span', {}, now.day));
  $('#skip').setAttribute('aria-disabled', String(!due || page.skipping || isDown));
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
  drawDisk();
  drawMessages();
});
