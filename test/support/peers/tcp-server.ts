import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { until } from './scratch';

export const LOOPBACK = '127.0.0.1';

export async function startTcpServer(serve: (socket: Socket) => void = () => {}) {
  const sockets: Socket[] = [];
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.push(socket.on('error', () => {}));
    serve(socket);
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  return {
    address: { host: LOOPBACK, port: (server.address() as AddressInfo).port },
    sockets,
    async client(index = 0) {
      await until(() => sockets[index]);
      return sockets[index];
    },
    async stop() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export async function freePort() {
  const server = await startTcpServer();
  await server.stop();
  return server.address.port;
}
