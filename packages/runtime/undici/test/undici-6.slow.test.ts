// The transports' own suites, with the older of the two supported versions.
jest.mock("undici", () => require("undici-6"));
// Loaded here, its clean-up follows the tests of every suite and not only those of the first.
require("../../transport/test/support");

for (const suite of ["transports", "http1", "pool", "signs-of-life", "unsent", "header-bytes"]) {
  describe(suite, () => void require(`../../transport/test/${suite}.test`));
}
describe("handler", () => void require("./handler.test"));
