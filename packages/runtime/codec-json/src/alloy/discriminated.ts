import {
  atMember,
  descend,
  expectFields,
  lazy,
  SerdeError,
  tableOf,
  unknownVariant,
  variantOf,
  type Writer,
} from "@swage/codec";
import type { Schema } from "@swage/schema";
import { type Planner, type Reader, wireName } from "../planner";
import { expectObject } from "../read-aggregate";
import { documentReader } from "../read-simple";
import { closeContainer, documentWriter, OPEN_BRACE, writeKey, writeString } from "../write-simple";
import { writeInline } from "./inline";

export function discriminatorOf(node: unknown, field: string): string {
  const tag = expectObject(node)[field];
  if (typeof tag !== "string") throw new SerdeError(`expected the discriminator "${field}" to be a string`);
  return tag;
}

export function discriminatedReader(schema: Schema, field: string, planner: Planner): Reader {
  const variants = lazy(() =>
    tableOf(
      schema,
      (member) => ({ member, read: planner.reader(member) }),
      (member) => wireName(member, planner),
    ),
  );
  const readUnknown = documentReader(planner);
  return (node, depth) => {
    const tag = discriminatorOf(node, field);
    const { [field]: _, ...rest } = expectObject(node);
    const variant = variants().get(tag);
    const inner = descend(depth, planner.limits);
    if (!variant) return { $unknown: [tag, readUnknown(rest, inner)] };
    try {
      return { [variant.member.name]: variant.read(rest, inner) };
    } catch (error) {
      throw atMember(error, variant.member);
    }
  };
}

export function discriminatedWriter(schema: Schema, field: string, planner: Planner): Writer {
  const variants = lazy(() => tableOf(schema, (member) => ({ member, write: planner.writer(member) })));
  const writeUnknown = documentWriter(planner);
  return (out, value, depth) => {
    const union = expectFields(value);
    const name = variantOf(union);
    const variant = variants().get(name);
    const [tag, item] = variant ? [wireName(variant.member, planner), union[name]] : unknownVariant(union, name);
    const start = out.length;
    writeKey(out, field);
    writeString(out, tag);
    try {
      writeInline(out, variant?.write ?? writeUnknown, expectFields(item), descend(depth, planner.limits));
    } catch (error) {
      throw variant ? atMember(error, variant.member) : error;
    }
    closeContainer(out, start, OPEN_BRACE);
  };
}
