// The pinned config, and the dialog that edits it.
import { $ } from './dom.js';
import { scrollToEnd } from './scrolling.js';
import { act, chat } from './session.js';

const dialog = $('#editor');
const box = $('#editor textarea');
const showError = (text) => ($('#editor .error').textContent = text);

/** The config that the box was filled from. Until that changes, Escape loses nothing typed. */
let base;

function edit(text) {
  if (text !== undefined) box.value = text;
  base = chat().config.text;
  showError('');
  dialog.showModal();
  box.setSelectionRange(0, 0);
  box.scrollTop = 0;
}

export function configure(text) {
  scrollToEnd();
  return act({ do: 'configure', text });
}

/** One with a blank is opened, with the blank selected. */
export async function copyDraft({ text, hasBlank }) {
  if (!hasBlank) return configure(text);
  edit(text);
  box.setSelectionRange(text.indexOf('…'), text.indexOf('…') + 1);
}

$('#pinned').addEventListener('click', () => {
  const { text } = chat().config;
  edit(text === base ? undefined : text);
});
$('#editor .link').addEventListener('click', () => {
  base = undefined;
  dialog.close();
});
$('#editor form').addEventListener('submit', async (event) => {
  event.preventDefault();
  if (!(await act({ do: 'configure', text: box.value }, showError))) return;
  base = undefined;
  dialog.close();
  scrollToEnd();
});

export function drawPinned() {
  const { config } = chat();
  $('#pinned').hidden = !config;
  const lines = (config?.text ?? '')
    .slice(0, 400)
    .split('\n')
    .filter((line) => !/^\s*(#queue|timezone:|$)/i.test(line));
  $('#pinned-text').textContent = lines.join(' · ');
}
