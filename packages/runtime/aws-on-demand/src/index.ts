// Only types may be imported here. Code that this package shared with the runtime would split the file that Node loads.
export { DiscoveredEndpoints, type Discovery } from "./discovered-endpoints";
export { type Lease, Leases } from "./leases";
export { RateLimiter } from "./rate-limiter";
