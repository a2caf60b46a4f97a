import { expectSoak } from "./soaking";

test("node:http comes through a soak with faults", () => expectSoak("node:http"), 180_000);
