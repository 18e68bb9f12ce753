// Under Saved Messages: Olive's disk, and the button that destroys it.
import { $ } from './dom.js';
import { act, change, chat, page } from './session.js';

$('#disk button').addEventListener('click', async () => {
  if (page.skipping) return;
  change({ skipping: true });
  await act({ do: 'destroy' });
  change({ skipping: false });
});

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
          ? `queuebot is back. Its log says: ${disk.restored}`
          : 'The copy here can be five minutes behind. If so, those pass first.',
      ];
  $('#disk b').textContent = headline;
  $('#disk span').textContent = detail;
  $('#disk button').setAttribute('aria-disabled', String(isDown || page.skipping));
}
