import { ServiceError } from "@swage/bindings";
import { serviceOf } from "@swage/dynamic";
import { servicesOf } from "@swage/model";
import { membersOf } from "@swage/schema";
import { asUsageError, clientOptions, openClient, parseHeaders } from "../call/client";
import { dryRunOptions, NotSent } from "../call/dry-run";
import { readInput, withBody } from "../call/input";
import { findOperation, sortArguments } from "../call/operation";
import { OPTIONS } from "../call/options";
import { checkWritable, printOutput, reportError } from "../call/output";
import { withProfile } from "../call/profile";
import { progressBar } from "../call/progress";
import { defineCommand } from "../command";
import { chooseService, readModel } from "../models";

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage call [MODEL...] OPERATION [--input JSON] [--endpoint URL] [options]

Calls an operation and prints its result as JSON: events a line each, and a streamed blob as its bytes.
In input and output, blobs are base64 and timestamps are RFC 3339. An input event stream is a list.
AWS credentials come from --profile, or AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY and AWS_SESSION_TOKEN.

Examples:
  swage call weather.smithy GetCity --input '{"cityId": "oslo"}' --endpoint http://127.0.0.1:8080
  swage call dynamodb.json PutItem --input @item.json --region eu-west-1 --dry-run`,
  options: OPTIONS,
  async run(positionals, values, io) {
    const { paths, name, input: source } = sortArguments(positionals, values);
    const headers = parseHeaders(values.header);
    const model = await readModel(paths, values.config, io);
    const ids = servicesOf(model).map(({ id }) => id);
    const candidates = values.service === undefined && ids.length > 1 ? ids : [chooseService(model, values.service)];
    const { service, operation } = findOperation(
      candidates.map((id) => serviceOf(model, id)),
      name,
    );
    const options = await withProfile(clientOptions(values, service, io), values.profile, service, io);
    const stated = await readInput(operation, source, io);
    const input = values.body === undefined ? stated : await withBody(operation, stated, values.body);
    if (values.output !== undefined) await checkWritable(values.output);

    const client = openClient(service, values["dry-run"] ? dryRunOptions(service, options, io) : options);
    const streams = membersOf(operation.output).some(({ target }) => target.traits.streaming);
    const bar = progressBar(io, streams && values.output === undefined && (io.stdout as NodeJS.WriteStream).isTTY);
    try {
      const extras = { ...bar.options, headers: headers.size > 0 ? headers : undefined };
      const output = await client.send(operation, input, extras).finally(bar.clear);
      await printOutput(operation.output, { ...output }, values.output, io).finally(bar.clear);
      return 0;
    } catch (error) {
      if (error instanceof NotSent) return 0;
      if (!(error instanceof ServiceError)) throw asUsageError(error as Error);
      await reportError(error, service, operation, io);
      return 1;
    } finally {
      client.destroy();
    }
  },
});
