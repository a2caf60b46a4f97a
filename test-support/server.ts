import { createServer, type RequestListener } from "node:http";
import type { AddressInfo, Server, Socket } from "node:net";

export const credentials = { accessKeyId: "AKIDMADEUP", secretAccessKey: "made-up-secret" };

/** Starts any server on a free loopback port. `close` also ends its connections. */
export async function listen(server: Server) {
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  const close = () => {
    for (const socket of sockets) socket.destroy();
    return new Promise<void>((resolve) => server.close(() => resolve()));
  };
  return { port, endpoint: `http://127.0.0.1:${port}`, sockets, close };
}

export const serve = (listener: RequestListener) => listen(createServer(listener));
