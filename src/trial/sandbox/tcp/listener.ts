import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { LOOPBACK } from '../data-centres.js';

export interface Listener {
  port: number;
  /** While it is not open, connections are refused. It reopens on the same port. */
  setOpen(open: boolean): void;
}

export async function listen(accept: (socket: Socket) => void): Promise<Listener> {
  const server = createServer(accept).listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  let wanted = true;
  let opening = false;
  const follow = () => {
    if (opening || wanted === server.listening) return;
    opening = wanted;
    if (wanted) server.listen(port, LOOPBACK);
    else server.close();
  };
  const opened = () => {
    opening = false;
    follow();
  };
  // Another socket may have borrowed the port for a moment.
  server.on('listening', opened).on('error', () => setTimeout(opened, 50).unref());
  return {
    port,
    setOpen(open) {
      wanted = open;
      follow();
    },
  };
}
