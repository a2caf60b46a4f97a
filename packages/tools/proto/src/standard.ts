import { lazy } from "@swage/codec";
import { STANDARD_MESSAGES } from "@swage/codec-protobuf";
import type { Enum, FieldType, Message } from "./definitions";

/** Google's messages by their file. Every compiler has these, so they are never written. */
const GOOGLE = {
  empty: ["Empty"],
  struct: ["Value"],
  timestamp: ["Timestamp"],
  wrappers: ["Bool", "Bytes", "Double", "Float", "Int32", "Int64", "String", "UInt32", "UInt64"].map(
    (name) => `${name}Value`,
  ),
};

/** What each of alloy's wrappers holds, by its name without "Value". The standard messages have one each too. */
const WRAPPERS: Readonly<Record<string, string>> = {
  Document: "Value",
  BigInteger: "string",
  BigDecimal: "string",
  Byte: "int32",
  Short: "int32",
  Fixed32: "fixed32",
  Fixed64: "fixed64",
  SFixed32: "sfixed32",
  SFixed64: "sfixed64",
  SInt32: "sint32",
  SInt64: "sint64",
  LocalDate: "string",
  LocalTime: "string",
  LocalDateTime: "string",
  OffsetDateTime: "string",
  OffsetTime: "string",
  ZoneId: "string",
  ZoneOffset: "string",
  ZonedDateTime: "string",
  Year: "uint32",
  YearMonth: "string",
  MonthDay: "string",
};

const CALENDAR = {
  DayOfWeek: "MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY",
  Month: "JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER",
};

function message(path: string, name: string, fields: Readonly<Record<string, FieldType>>): Message {
  const elements = Object.entries(fields).map(([name, type], index) => ({ name, type, number: index + 1 }));
  return { kind: "message", package: `${path.split("/")[0]}.protobuf`, name, file: `${path}.proto`, elements };
}

/** Google's and alloy's definitions, by name. */
export const standardDefinitions: () => ReadonlyMap<string, Message | Enum> = /* @__PURE__ */ lazy(() => {
  const all = new Map<string, Message | Enum>();
  for (const [file, names] of Object.entries(GOOGLE)) {
    for (const name of names) all.set(name, message(`google/protobuf/${file}`, name, {}));
  }
  for (const [name, fields] of Object.entries(STANDARD_MESSAGES)) {
    if (!all.has(name)) all.set(name, message("alloy/protobuf/types", name, fields));
  }
  for (const [name, members] of Object.entries(CALENDAR)) {
    const values = ["UNSPECIFIED", ...members.split(" ")].map((member, number) => ({
      name: `${name}_${member}`,
      number,
    }));
    all.set(name, { kind: "enum", package: "alloy.protobuf", name, file: "alloy/protobuf/types.proto", values });
  }
  for (const [name, held] of [
    ...Object.keys(STANDARD_MESSAGES).map((name) => [name, name]),
    ...Object.entries(WRAPPERS),
  ]) {
    all.set(`${name}Value`, message("alloy/protobuf/wrappers", `${name}Value`, { value: all.get(held) ?? held }));
  }
  return all;
});

export const standard = (name: string): Message | Enum => standardDefinitions().get(name) as Message | Enum;

/**
 * The standard wrapper of a scalar or a standard message. `hints` are lower-case names for what the value is,
 * such as "localdate" or "short". One counts if its wrapper holds this form.
 */
export function standardWrapper(form: string, hints: readonly string[]): Message {
  const hinted = Object.keys(WRAPPERS).find((name) => WRAPPERS[name] === form && hints.includes(name.toLowerCase()));
  const wanted = `${hinted ?? form}Value`.toLowerCase();
  return [...standardDefinitions().values()].find(({ name }) => name.toLowerCase() === wanted) as Message;
}
