import {
  DEFAULT_LIMITS,
  decodeBase64,
  decodeDocument,
  formatTimestamp,
  fromEpochSeconds,
  numberCheck,
  numberParser,
  parseBigDecimal,
  parseBigInteger,
  parseTimestamp,
  resolveLimits,
  SerdeError,
} from "@swage/codec";
import * as portable from "../src/platform";
import * as node from "../src/platform.node";

describe("timestamps", () => {
  test.each([
    ["2019-12-16T23:48:18Z", "2019-12-16T23:48:18.000Z"],
    ["2019-12-16t22:48:18.9996-01:00", "2019-12-16T23:48:18.999Z"],
    ["0001-01-01T00:00:00Z", "0001-01-01T00:00:00.000Z"],
    ["Mon, 16 Dec 2019 23:48:18 GMT", "2019-12-16T23:48:18.000Z"],
    ["Monday, 16-Dec-19 23:48:18 GMT", "2019-12-16T23:48:18.000Z"],
    ["Sun Nov  6 08:49:37 1994", "1994-11-06T08:49:37.000Z"],
    ["1.0006", "1970-01-01T00:00:01.000Z"],
    ["1.001", "1970-01-01T00:00:01.001Z"],
    ["2023-12-31T23:59:59.9999Z", "2023-12-31T23:59:59.999Z"],
    ["2023-12-31T23:59:59.5Z", "2023-12-31T23:59:59.500Z"],
    ["Sun, 31 Dec 2023 23:59:59.9999 GMT", "2023-12-31T23:59:59.999Z"],
    ["1704067199.999999999", "2023-12-31T23:59:59.999Z"],
    ["1.704067199999999999E9", "2023-12-31T23:59:59.999Z"],
    ["17e8", "2023-11-14T22:13:20.000Z"],
    ["5e-7", "1970-01-01T00:00:00.000Z"],
    ["-0.0001", "1969-12-31T23:59:59.999Z"],
    ["-1.001", "1969-12-31T23:59:58.999Z"],
    ["1576540098.123", "2019-12-16T23:48:18.123Z"],
    ["-1.5", "1969-12-31T23:59:58.500Z"],
  ])("reads %s", (text, expected) => {
    expect(parseTimestamp(text).toISOString()).toBe(expected);
  });

  test.each([
    ["2019-12-16T23:48:18", /no time zone/],
    ["2019-02-29T00:00:00Z", /not a real date/],
    ["Mon, 16 Dez 2019 23:48:18 GMT", /not a real date/],
    ["1e20", /range of a Date/],
    ["12/01/2019", /expected a timestamp/],
    ["", /expected a timestamp/],
  ])("refuses %j", (text, message) => {
    expect(() => parseTimestamp(text)).toThrow(message);
  });

  test("keep every millisecond of epoch seconds, and cut what follows it", () => {
    for (const start of [-1500, 1704067199000]) {
      const millis = Array.from({ length: 3000 }, (_, index) => start + index);
      expect(millis.map((each) => fromEpochSeconds(each / 1000).getTime())).toEqual(millis);
      expect(millis.map((each) => fromEpochSeconds((each + 0.9) / 1000).getTime())).toEqual(millis);
    }
  });

  test("agree with Date on the ends of every month in four centuries", () => {
    for (let year = 0; year <= 400; year++) {
      for (let month = 0; month < 12; month++) {
        const last = new Date(86_399_999);
        last.setUTCFullYear(year % 2 ? year : year + 1800, month + 1, 0);
        const text = last.toISOString();
        expect([formatTimestamp(last, "date-time"), formatTimestamp(last, "http-date")]).toEqual([
          text,
          last.toUTCString(),
        ]);
        expect(parseTimestamp(text).getTime()).toBe(last.getTime());
        expect(() => parseTimestamp(`${text.slice(0, 8)}${last.getUTCDate() + 1}${text.slice(10)}`)).toThrow(
          "not a real date",
        );
      }
    }
  });

  test("refuses a year that the format cannot carry", () => {
    expect(() => formatTimestamp(new Date("+010000-01-01T00:00:00Z"), "date-time")).toThrow(/year/);
  });
});

describe("numbers", () => {
  test.each([
    ["byte", 128],
    ["short", -32769],
    ["integer", 2 ** 31],
    ["integer", 0.5],
    ["integer", Number.NaN],
    ["long", 2n ** 63n],
    ["long", 2 ** 53],
    ["float", 1e39],
    ["double", 2n ** 53n + 1n],
    ["double", "1"],
  ])("a %s cannot be written from %s", (kind, value) => {
    expect(() => numberCheck(kind)(value)).toThrow(SerdeError);
  });

  test.each([
    ["long", "9007199254740991", 9007199254740991],
    ["long", "-9007199254740993", -9007199254740993n],
    ["long", "1.5e3", 1500],
    ["integer", "4294967296", 4294967296],
    ["double", "-Infinity", Number.NEGATIVE_INFINITY],
  ])("a %s is read from %s", (kind, text, expected) => {
    expect(numberParser(kind, DEFAULT_LIMITS)(text)).toBe(expected);
  });

  test.each([
    ["integer", "1.5"],
    ["integer", ""],
    ["integer", "0x10"],
    ["double", "1e999"],
    ["double", " "],
  ])("a %s is not read from %j", (kind, text) => {
    expect(() => numberParser(kind, DEFAULT_LIMITS)(text)).toThrow(SerdeError);
  });

  test("decimals keep their digits", () => {
    expect(["1.10", "+.5", "007e2"].map((text) => parseBigDecimal(text, DEFAULT_LIMITS))).toEqual([
      "1.10",
      "0.5",
      "7e2",
    ]);
  });

  test("an exponent cannot get around the digit limit", () => {
    expect(() => parseBigInteger("1e999999999", DEFAULT_LIMITS)).toThrow("limits.numberDigits is 10000");
    expect(() => parseBigInteger("1e-999999999", DEFAULT_LIMITS)).toThrow("fraction");
  });
});

describe("base64", () => {
  test.each([
    ["Node", node],
    ["portable", portable],
  ])("the %s code agrees with Buffer, and refuses the rest", (_, platform) => {
    for (const length of [0, 1, 2, 3, 100, 20_000]) {
      const data = Uint8Array.from({ length }, (_, i) => i * 7);
      const encoded = Buffer.from(data).toString("base64");
      expect(platform.encodeBase64(data)).toBe(encoded);
      expect(platform.tryDecodeBase64(encoded)).toStrictEqual(data);
    }
    for (const bad of ["a", "ab!d", "ab=d", "ŁŁŁŁ", "YQ==YQ=="]) expect(platform.tryDecodeBase64(bad)).toBeUndefined();
  });

  test("takes line breaks and no padding", () => {
    expect(Buffer.from(decodeBase64("aGVs\r\nbG8")).toString()).toBe("hello");
  });
});

test("a document's encoding is taken from its first bytes", () => {
  const little = Buffer.from("\ufeff[é]", "utf16le");
  const forms = [Buffer.from("\ufeff[é]"), little, Buffer.from(little).swap16(), little.subarray(2)];
  expect(forms.map((form) => decodeDocument(form))).toEqual(Array(4).fill("[é]"));
  expect(() => decodeDocument(Buffer.from("[é]", "latin1"))).toThrow("not valid UTF-8");
});

test("limits are checked by name and value", () => {
  expect(() => resolveLimits({ deep: 1 })).toThrow('Unknown limit "deep"');
  expect(() => resolveLimits({ depth: 0 })).toThrow("limits.depth must be a positive number");
});
