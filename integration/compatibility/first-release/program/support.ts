import type { RequestHandler } from "swage";

type Request = Parameters<RequestHandler["handle"]>[0];
type Reply = { status?: number; headers?: Record<string, string>; body?: string | Uint8Array };

export const endpoint = "http://service.test";
export const bytes = (value: string): Uint8Array => new TextEncoder().encode(value);
export const text = (value: unknown): string => Buffer.from(value as Uint8Array).toString();

/** Keeps the requests, and gives the replies in turn. */
export function answering(...replies: Reply[]): RequestHandler & { sent: Request[] } {
  const sent: Request[] = [];
  return {
    sent,
    async handle(request) {
      const { status = 200, headers = {}, body = "" } = replies[sent.push(request) - 1] ?? {};
      return { response: { statusCode: status, headers, body: typeof body === "string" ? bytes(body) : body } };
    },
  };
}

export async function all<T>(source: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of source) items.push(item);
  return items;
}

export const failureOf = (work: Promise<unknown>): Promise<unknown> => work.catch((error: unknown) => error);
