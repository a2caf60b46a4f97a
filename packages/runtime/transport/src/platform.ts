export { fetchTransportFor as defaultTransport } from "./fetch";

export function fileStreamLength(_body: unknown): number | undefined {
  return undefined;
}
