export { allocate, decodeLatin1, encodeBase64, isOwnKey, ON_NODE } from "#platform";
export { decodeBase64 } from "./base64";
export { type ByteWriter, concatBytes, writeBytes } from "./byte-writer";
export { type Codec, type CodecOptions, type Encoder, encoderOf, type Writer } from "./codec";
export { planCompletion } from "./defaults";
export { at, atKey, atMember, atRoot, mismatch, SerdeError } from "./errors";
export { decodeHex, encodeHex } from "./hex";
export { keepKey, recallKey } from "./keys";
export { DEFAULT_LIMITS, type Limits, resolveLimits } from "./limits";
export { bestFits, type Fit } from "./matching";
export { MemberTable } from "./member-table";
export {
  checkDigits,
  expectBigDecimal,
  expectBigInteger,
  formatNumber,
  integerOfKind,
  narrowInteger,
  numberCheck,
  numberParser,
  parseBigDecimal,
  parseBigInteger,
  parseNonFinite,
  splitDecimal,
} from "./numbers";
export { plainObjects } from "./objects";
export { bodyTooLarge, descend, overLimit } from "./over-limit";
export { lazy, planCache, sharedByOptions } from "./plans";
export { type Slot, slotOf, valueToWrite } from "./slots";
export { textReader, textWriter } from "./text";
export { expectDate, formatTimestamp, fromEpochSeconds, parseTimestamp } from "./timestamps";
export { decodeAs, decodeDocument, decodeUtf8, decodeUtf8Loosely, encodeUtf8, expectWellFormed } from "./utf8";
export {
  expectBoolean,
  expectBytes,
  expectFields,
  expectList,
  expectString,
  type Fields,
  getField,
  isBytes,
  isDate,
  isFields,
  isInheritedName,
  noVariant,
  setField,
  tableOf,
  twoVariants,
  unknownVariant,
  variantOf,
} from "./values";
