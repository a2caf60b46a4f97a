import { type Lease, Leases } from "./leases";

const MINUTE = 60_000;

interface Listed {
  readonly Address?: string;
  readonly CachePeriodInMinutes?: number | bigint;
}

export interface Host {
  readonly hostname: string;
  readonly port: number | undefined;
}

/** One call's way to find its endpoint. */
export interface Discovery {
  /** Calls with the same key share an endpoint. */
  readonly key: string;
  /** Whether the call waits for the endpoint, or goes to the usual one meanwhile. */
  readonly required: boolean;
  /** Calls the service's discovery operation. */
  describe(): Promise<{ readonly Endpoints?: readonly Listed[] }>;
}

/** An address is a host name, with any port. A scheme before it is passed over, since it must not turn TLS off. */
function leaseOf({ Address = "", CachePeriodInMinutes = 0 }: Listed = {}): Lease<Host> {
  const [, hostname, port] = /^(?:https?:\/\/)?([\w.-]+|\[[\da-f:]+\])(?::(\d{1,5}))?\/?$/i.exec(Address) ?? [];
  if (!hostname) {
    const problem = Address ? `${JSON.stringify(Address)}, which is not a host name` : "no endpoint";
    throw Object.assign(new Error(`Endpoint discovery gave ${problem}`), { name: "EndpointError" });
  }
  const life = Number(CachePeriodInMinutes) * MINUTE;
  const value = { hostname, port: port ? Number(port) : undefined };
  return { value, renewAt: Date.now() + life - Math.min(MINUTE, life / 20), expiresAt: Date.now() + life };
}

/** The endpoints that a client has been given. Undefined stands for the usual one. */
export class DiscoveredEndpoints extends Leases<Host | undefined> {
  find({ key, required, describe }: Discovery): Host | undefined | Promise<Host | undefined> {
    async function fetch(previous: Lease<Host | undefined> | undefined): Promise<Lease<Host | undefined>> {
      try {
        return leaseOf((await describe()).Endpoints?.[0]);
      } catch (error) {
        if (required && !previous) throw error;
        // What there was goes on being used, and the service is left alone for a minute.
        const expiresAt = Math.max(previous?.expiresAt ?? 0, Date.now() + MINUTE);
        return { value: previous?.value, renewAt: Date.now() + MINUTE, expiresAt };
      }
    }
    // A call that needs an endpoint cannot share the finding that there is none.
    return required ? this.get(`!${key}`, fetch) : this.peek(key, fetch);
  }

  forget({ key, required }: Discovery, host: Host): void {
    this.evict(required ? `!${key}` : key, host);
  }
}
