export const text = (bytes) => Buffer.from(bytes ?? []).toString();
export const bytes = (value: string) => new Uint8Array(Buffer.from(value));

/** What a promise rejects with, or a function throws. */
export async function failureOf(work) {
  try {
    await (typeof work === "function" ? work() : work);
  } catch (error) {
    return error;
  }
  throw new Error("expected a failure");
}

/**
 * A request handler that records requests and gives the replies in turn, the last for ever. A reply is
 * `{ status, headers, body }`, an error to throw, or a function of the request that gives either.
 */
export function replying(...replies) {
  const requests = [];
  return {
    requests,
    async handle(request, options) {
      const next = replies[Math.min(requests.length, replies.length - 1)] ?? {};
      requests.push(request);
      const reply = typeof next === "function" ? await next(request, options) : next;
      if (reply instanceof Error) throw reply;
      const { status = 200, headers = {}, body } = reply;
      return {
        response: { statusCode: status, headers: { ...headers }, body: typeof body === "string" ? bytes(body) : body },
      };
    },
  };
}
