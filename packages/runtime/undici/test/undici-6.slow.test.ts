// The transports' own suites, with the older of the two supported versions.
jest.mock("undici", () => require("undici-6"));

for (const suite of ["transports", "http1", "pool", "signs-of-life", "unsent", "header-bytes"]) {
  describe(suite, () => void require(`../../transport/test/${suite}.test`));
}
describe("handler", () => void require("./handler.test"));
