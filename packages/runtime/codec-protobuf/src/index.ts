export { createProtobufCodec, protobufCodec } from "./codec";
export { type Form, formOf, isRepeated, isStandardMessage, isWrapped, STANDARD_MESSAGES } from "./layout/forms";
export { enumNumbersOf, isCalendarEnum, isFieldNumber, type Numbered, placesOf } from "./layout/numbering";
export { messageOfCall } from "./layout/streams";
