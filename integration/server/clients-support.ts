import { ServiceError } from "swage";
import { createServer, RequestError, sigv4Verifier } from "swage/server";
import { credentials } from "../../test-support/server";
import { awsService } from "../aws/support";

const notImplemented = () => {
  throw new RequestError({ status: 501, code: "NotImplemented" });
};

/** A modelled error of the operation that is being served. */
export const errorOf = ({ operation }, name: string, data = {}) =>
  new ServiceError({ schema: operation.errors.find(({ id }) => id.endsWith(`#${name}`)), data });

/** Serves all of a corpus model behind SigV4 for a suite, which fails if anything comes to `onError`. */
export function servingAws(name: string, Client, handlers: object, settings = {}) {
  const faults = [];
  const clients = [];
  let listening: { url: string; close(): Promise<void> };
  beforeAll(async () => {
    const service = await awsService(name);
    const rest = Object.keys(service.operations).map((each) => [each[0].toLowerCase() + each.slice(1), notImplemented]);
    const secrets = (id) => (id === credentials.accessKeyId ? credentials.secretAccessKey : undefined);
    const authenticate = sigv4Verifier({ service: service.traits.sigv4.name, region: "eu-west-1", secrets });
    const options = { authenticate, onError: (error) => faults.push(error), onWarning() {} };
    listening = await createServer(service, { ...Object.fromEntries(rest), ...handlers }, options).listen();
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => {
    for (const client of clients) client.destroy();
    return listening.close();
  });
  return (changes = {}) => {
    const fixed = { endpoint: listening.url, region: "eu-west-1", defaultsMode: "standard", maxAttempts: 1 };
    clients.push(new Client({ ...fixed, credentials: { ...credentials }, ...settings, ...changes }));
    return clients.at(-1);
  };
}
