export { cborCodec } from "./codec";
