import { redact, s } from "@swage/schema";

const Secret = s.string("t#Secret", { sensitive: true });
const Login = s.structure("t#Login", {
  user: s.string(),
  password: Secret,
  codes: s.list("t#Codes", Secret),
  byName: s.map("t#ByName", { value: Secret }),
  bySecret: s.map("t#BySecret", { key: Secret, value: s.string() }),
  choice: s.union("t#Choice", { pin: Secret }),
  file: s.blob("t#File", { streaming: true }),
});

test("replaces sensitive values at any depth, and leaves the value as it was", () => {
  const value = Object.freeze({
    user: "u",
    password: "p",
    codes: ["c"],
    byName: { a: "b" },
    bySecret: { k: "v" },
    choice: { pin: "1" },
    file: "f",
  });
  expect(redact(Login, value)).toEqual({
    user: "u",
    password: "<redacted>",
    codes: ["<redacted>"],
    byName: { a: "<redacted>" },
    bySecret: "<redacted>",
    choice: { pin: "<redacted>" },
    file: "<stream>",
  });
});

test("shows nothing that the schema cannot vouch for", () => {
  expect(redact(Login, { pasword: "p", codes: "c", choice: { $unknown: ["otp", "1"] } })).toEqual({
    codes: "<redacted>",
    choice: { $unknown: ["otp", "<redacted>"] },
  });
});
