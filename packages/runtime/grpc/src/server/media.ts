import type { ServerRequest } from "@swage/bindings";

/** How a request is framed, which is how it is answered. `text` is gRPC-Web in base64. */
export type Dialect = "native" | "web" | "text";

export const CONTENT_TYPES: Readonly<Record<Dialect, string>> = {
  native: "application/grpc+proto",
  web: "application/grpc-web+proto",
  text: "application/grpc-web-text+proto",
};

/** Undefined for a request that is not gRPC with protobuf. */
export function dialectOf({ headers }: ServerRequest): Dialect | undefined {
  const type = headers["content-type"];
  if (type === "application/grpc") return "native";
  const parts = /^application\/grpc(-web(-text)?)?(\+proto)?\s*(;|$)/i.exec(type);
  if (!parts) return undefined;
  return parts[2] ? "text" : parts[1] ? "web" : "native";
}

export const isGzipped = ({ headers }: ServerRequest): boolean => headers["grpc-encoding"] === "gzip";
