import { expectSoak } from "./soaking";

test("undici comes through a soak with faults", () => expectSoak("undici"), 180_000);
