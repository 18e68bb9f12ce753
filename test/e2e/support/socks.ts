import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Socks5Server } from '@pondwader/socks5-server';

/**
 * A SOCKS5 proxy that connects only to the sandbox, whatever address is asked for.
 * `fate(address, port)` says whether a connection is `passed`, `refused` or `swallowed`.
 */
export async function serveSocks(server, { username, password } = {}) {
  const socks = new Socks5Server().setConnectionHandler(
    ({ socket, destAddress, destPort }, sendStatus) => {
      // The library spells IPv6 addresses out in full.
      const address = destAddress.includes(':')
        ? new URL(`http://[${destAddress}]`).hostname.slice(1, -1)
        : destAddress;
      proxy.asked.push(`${address} ${destPort}`);
      const fate = proxy.fate(address, destPort);
      if (fate !== 'passed') {
        sendStatus(fate === 'refused' ? 'CONNECTION_REFUSED' : 'REQUEST_GRANTED');
        return void socket.resume();
      }
      const onward = connect(server.portFor(address), '127.0.0.1', () => {
        sendStatus('REQUEST_GRANTED');
        socket.pipe(onward).pipe(socket);
      });
      onward.on('error', () => socket.destroy());
      socket.on('close', () => onward.destroy());
    },
  );
  if (username)
    socks.setAuthHandler((given) => given.username === username && given.password === password);
  const listener = createServer((socket) =>
    socks._handleConnection(socket.on('error', () => socket.destroy())),
  );
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const proxy = {
    port: listener.address().port,
    asked: [],
    fate: () => 'passed',
    close: () => listener.close(),
  };
  return proxy;
}
