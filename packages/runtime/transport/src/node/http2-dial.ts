import type { ClientRequest } from "node:http";
import type { RequestOptions } from "node:https";
import type { Socket } from "node:net";
import type { ConnectionOptions } from "node:tls";
import { headerOf } from "../headers";
import type { HttpRequest } from "../http";
import type { TransportOptions } from "../options";
import { isIpAddress } from "../uri";
import { addressOf, httpModuleOf } from "./streams";

interface Agent {
  readonly protocol?: string;
  addRequest(request: ClientRequest, options: RequestOptions): void;
}

/** Gets the socket, which may still be connecting, or else the error. */
type Take = (socket: Socket | undefined, error?: Error) => void;

/** The name that the certificate must have. As for HTTP/1.1, it is that of the host header, and empty for an address. */
export function servernameOf({ headers, hostname }: HttpRequest): string {
  const name = (headerOf(headers, "host") ?? hostname).replace(/:\d+$/, "");
  return isIpAddress(name) ? "" : name;
}

/** An agent may be a proxy, and gives sockets only to requests. This asks with one that is never sent. */
function askAgent(agent: Agent, request: HttpRequest, options: RequestOptions, take: Take): void {
  const go = {
    get protocol(): string | undefined {
      return agent.protocol;
    },
    addRequest(decoy: ClientRequest, settings: RequestOptions): void {
      decoy.on("error", (error) => take(undefined, error));
      decoy.onSocket = (socket?: Socket & { _httpMessage?: unknown }, error?: Error) => {
        if (error || !socket) return take(undefined, error);
        if (decoy.reusedSocket || socket._httpMessage) {
          // It has spoken HTTP/1.1 already.
          socket.destroy().once("close", () => askAgent(agent, request, options, take));
        } else {
          socket.emit("agentRemove");
          take(socket);
        }
      };
      agent.addRequest(decoy, settings);
    },
  };
  httpModuleOf(request).request({ ...options, protocol: request.protocol, agent: go as never });
}

/** Opens a connection that offers HTTP/2, through the user's agent if there is one. */
export function dial(request: HttpRequest, { agent, tls }: TransportOptions, take: Take): void {
  const secure = request.protocol === "https:";
  const address = addressOf(request);
  const servername = tls?.servername ?? servernameOf(request);
  const options = secure
    ? { ...(tls as ConnectionOptions), ...address, servername, ALPNProtocols: ["h2", "http/1.1"] }
    : address;
  if (agent) askAgent(agent as Agent, request, options, take);
  else if (secure) take(process.getBuiltinModule("node:tls").connect(options));
  else take(process.getBuiltinModule("node:net").connect(address));
}
