import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

export const SECRET = `whsec_${Buffer.from('a secret of thirty-two bytes ...').toString('base64')}`;

/** In a `describe`: returns a function that serves on loopback. `answer` gives `[status, body, headers]`, or nothing to hang. */
export function useServers() {
  const all = [];
  afterEach(() => Promise.all(all.splice(0).map((one) => one.kill())));
  return async (answer = () => [204]) => {
    const requests = [];
    const server = createServer(async (request, response) => {
      const { method, url, headers } = request;
      const seen = { method, url, headers, body: await text(request).catch(() => undefined) };
      if (seen.body === undefined) return;
      requests.push(seen);
      const [status, body, more] = answer(seen) ?? [];
      if (status) response.writeHead(status, more).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address();
    const served = {
      requests,
      url: `http://127.0.0.1:${port}`,
      kill: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
      revive: () => once(server.listen(port, '127.0.0.1'), 'listening'),
    };
    all.push(served);
    return served;
  };
}
