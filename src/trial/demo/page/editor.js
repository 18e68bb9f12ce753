// The pinned config, and the dialog that edits it.
import { $ } from './dom.js';
import { scrollToEnd } from './scrolling.js';
import { act, chat } from './session.js';

const dialog = $('#editor');
const box = $('#editor textarea');
const showError = (text) => ($('#editor .error').textContent = text);

$('#pinned').addEventListener('click', () => {
  box.value = chat().config.text;
  showError('');
  dialog.showModal();
  box.setSelectionRange(0, 0);
  box.scrollTop = 0;
});
$('#editor .link').addEventListener('click', () => dialog.close());
$('#editor form').addEventListener('submit', async (event) => {
  event.preventDefault();
  if (!(await act({ do: 'configure', text: box.value }, showError))) return;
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
