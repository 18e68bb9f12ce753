// Under Saved Messages: Olive's disk, and the button that destroys it.
import { $ } from './dom.js';
import { act, chat, page } from './session.js';

$('#disk button').addEventListener('click', () => act({ do: 'destroy' }));

export function drawDisk() {
  const { disk } = chat();
  const { isDown } = page.view;
  $('#disk').hidden = !disk;
  if (!disk) return;
  const [headline, detail] = isDown
    ? ['The disk is gone.', 'queuebot was killed, and is starting again in an empty folder…']
    : [
        `On Olive’s disk: ${disk.holds}.`,
        disk.restored
          ? `queuebot’s log says: ${disk.restored}`
          : 'queuebot keeps a copy here, and restores itself from it.',
      ];
  $('#disk b').textContent = headline;
  $('#disk span').textContent = detail;
  $('#disk button').setAttribute('aria-disabled', String(isDown));
}
