// The box for messages, with the commands to try.
import { $, firstName, h, sync } from './dom.js';
import { configure } from './editor.js';
import { scrollToEnd } from './scrolling.js';
import { act, change, chat, page, person } from './session.js';

const form = $('#composer');
const box = $('#text');

function fitBox() {
  box.rows = Math.min(6, box.value.split('\n').length);
}

async function say(text, who, replyTo = page.replyTo?.id) {
  const sent = await act({ do: 'say', text, who, replyTo });
  if (!sent) return false;
  change({ replyTo: undefined });
  scrollToEnd();
  return true;
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const text = box.value;
  if (text.trim() === '') return;
  box.value = '';
  if (!(await say(text, page.who))) box.value ||= text;
  fitBox();
});
box.addEventListener('input', fitBox);
box.addEventListener('keydown', (event) => {
  if (event.key === 'Escape') change({ replyTo: undefined });
  // A touch keyboard has no Shift+Enter, so there Enter starts a line.
  const sends = !event.shiftKey && !event.isComposing && !matchMedia('(pointer: coarse)').matches;
  if (event.key !== 'Enter' || !sends) return;
  event.preventDefault();
  form.requestSubmit();
});
$('#replying button').addEventListener('click', () => change({ replyTo: undefined }));

function commandButton({ text, organizer, replyTo, config }) {
  if (config) return h('button', { type: 'button', onclick: () => configure(config) }, text);
  const title = organizer ? `${text}\n\nThe organizer sends this.` : undefined;
  const onclick = () => say(text, organizer ? page.view.organizer : page.who, replyTo);
  const label = text.startsWith('/') ? text.split('\n')[0] : `Reply “${text}”`;
  return h('button', { type: 'button', title, onclick }, label);
}

export function drawComposer() {
  const { commands, config } = chat();
  const { replyTo } = page;
  form.hidden = !config;
  const me = firstName(person());
  box.placeholder = `Message as ${me}`;
  sync(
    $('#commands'),
    commands
      // Nobody swaps or pairs up with themselves.
      .filter(({ text }) => !text.endsWith(` ${me}`))
      .map((command) => [command.text, command, commandButton]),
  );
  $('#replying').hidden = !replyTo;
  if (!replyTo) return;
  $('#replying .quote').replaceChildren(
    h('b', {}, `Reply to ${replyTo.name}`),
    h('span', {}, replyTo.line),
  );
}
