import { modelChanges } from "@swage/build";
import type { UnpluginOptions } from "unplugin";
import { fromRoot, type PluginOptions, regenerate } from "./generator";
import { type RollupContext, startRollup } from "./rollup";

interface DevServer {
  readonly config: { readonly logger: Pick<Console, "warn" | "error">; readonly server: { readonly watch?: unknown } };
  readonly ws: { send(payload: object): void };
}

/** The dev server starts only one build. It sees the generated files change, as it does any others. */
export function viteHooks(given: PluginOptions): NonNullable<UnpluginOptions["vite"]> {
  const closed = new AbortController();
  let options = given;
  let serves = false;
  return {
    configResolved({ root, command }: { root: string; command: string }) {
      options = fromRoot(root, given);
      serves = command === "serve";
    },
    async buildStart(this: RollupContext) {
      if (!serves) await startRollup(this, options);
    },
    async configureServer({ config: { logger, server }, ws }: DevServer) {
      const changes = modelChanges(options, closed.signal);
      const update = (): Promise<void> =>
        regenerate(options, (message) => logger.warn(message)).catch((error: Error) => {
          if (server.watch === null) throw error;
          logger.error(error.message);
          ws.send({ type: "error", err: { message: error.message, stack: "", plugin: "swage" } });
        });
      await changes.next();
      await update();
      if (server.watch === null) return;
      (async () => {
        for await (const _ of changes) await update();
      })();
    },
    closeBundle: () => closed.abort(),
  };
}
