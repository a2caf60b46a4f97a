import { createMock } from "@swage/mock";
import { printable } from "@swage/model";
import { membersOf, nameOf, type OperationSchema, redact } from "@swage/schema";
import type { ServerOptions } from "@swage/server";
import { findProtocol } from "../call/client";
import { formatJson } from "../call/json";
import { defineCommand, UsageError } from "../command";
import { CONFIG, chooseService, readModel, reportWarnings, SERVICE } from "../models";
import { type Io, report, write } from "../terminal";

/** Of an input, on the line of its call. */
const SHOWN_CHARACTERS = 500;

function wholeNumber(name: string, text: string, most: number): number {
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new UsageError(`--${name} must be a whole number from 0 to ${most}`);
}

function describeInput({ input: schema }: OperationSchema, input: unknown): string {
  const stream = membersOf(schema).find(({ target }) => target.traits.streaming)?.name;
  const text = formatJson(redact(schema, { ...(input as object), ...(stream && { [stream]: undefined }) }), schema, "");
  return text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
}

/** Prints a line for each request. A label may be sensitive, so the path shows only where it led nowhere. */
function printing(io: Io): Pick<ServerOptions, "wrap" | "telemetry"> {
  const inputs = new WeakMap<object, string>();
  return {
    wrap({ input, context }, next) {
      inputs.set(context.request, describeInput(context.operation, input));
      return next();
    },
    telemetry: {
      observe(_, call) {
        const { request } = call;
        let name = `${request.method} ${request.path}`;
        return {
          run(operation, answer) {
            name = nameOf(operation);
            return answer();
          },
          finish({ status }) {
            const { schema, data } = call.failure ?? {};
            const reason = schema?.id.startsWith("smithy.framework#") && data?.message;
            const line = [status, name, inputs.get(request), schema && nameOf(schema), reason]
              .filter(Boolean)
              .join(" ");
            write(io.stdout, `${printable(line)}\n`).catch(() => {});
          },
        };
      },
    },
  };
}

function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage mock [MODEL...] [--port N] [options]

Serves a model with no code. It validates each request, prints it, and answers with the @examples entry whose input
matches, or else with seeded values that meet the constraints. Any credentials, or none, will do.`,
  options: {
    port: { value: "N", short: "p", help: "Default: 8080. With 0, any free port" },
    host: { value: "ADDRESS", help: "Default: 127.0.0.1. For every interface, 0.0.0.0" },
    seed: { value: "N", help: "Gives other made-up values" },
    cors: { value: "ORIGIN", help: "Lets pages of this origin, or *, call it" },
    protocol: { value: "NAME", help: "A protocol such as restJson1, in place of the model's" },
    service: SERVICE,
    config: CONFIG,
  },
  async run(paths, { port = "8080", host, seed = "0", cors, protocol, service, config }, io) {
    const where = { port: wholeNumber("port", port, 65_535), host };
    const options = {
      seed: wholeNumber("seed", seed, 2 ** 32),
      cors: cors === undefined ? undefined : { origin: cors },
      protocols: protocol === undefined ? undefined : [findProtocol(protocol)],
    };
    const model = await readModel(paths, config, io);
    await reportWarnings(model.warnings, io);
    const server = createMock(model, {
      ...options,
      ...printing(io),
      service: chooseService(model, service),
      onWarning: (message) => report(io, `warning: ${message}`),
      onError: (error) => report(io, `error: ${(error as Error).message}`),
    });
    const listening = await server.listen(where).catch((error: NodeJS.ErrnoException) => {
      throw error.code === "EADDRINUSE" ? new Error(`The port ${port} is in use. Choose another with --port`) : error;
    });
    const stopped = untilStopped();
    await write(io.stdout, `Listening on ${listening.url}\n`);
    await stopped;
    await listening.close({ graceMillis: 1000 });
    return 0;
  },
});
