import { elementOf, keyOf, type Schema, type SimpleSchema } from "@swage/schema";
import { isRepeated, isWrapped } from "./forms";
import { enumNumbersOf, isFieldNumber, placesOf } from "./numbering";

const repeatIn = (numbers: readonly number[]): number | undefined =>
  [...numbers].sort((a, b) => a - b).find((number, index, sorted) => number === sorted[index - 1]);

function messageProblem(message: Schema): string | undefined {
  const fields = placesOf(message).flatMap((place) => place.fields);
  const indexed = fields.filter(({ member }) => member.traits.protoIndex !== undefined).length;
  if (indexed > 0 && indexed < fields.length) return "has a protoIndex on only some of its members";
  const stray = fields.find(({ number }) => !isFieldNumber(number));
  if (stray) return `gives ${stray.member.name} the index ${stray.number}, which no protobuf field can have`;
  const repeated = repeatIn(fields.map(({ number }) => number));
  return repeated === undefined ? undefined : `has the index ${repeated} twice`;
}

function enumProblem(schema: SimpleSchema): string | undefined {
  const numbers = enumNumbersOf(schema);
  if (numbers.length !== schema.values?.length) return "has a protoIndex on only some of its members";
  const repeated = repeatIn(numbers);
  return repeated === undefined ? undefined : `has the index ${repeated} twice`;
}

function collectionProblem(collection: Schema): string | undefined {
  if (collection.kind === "map" && isWrapped(keyOf(collection))) return "has a key with protoWrapped";
  const element = elementOf(collection);
  return isRepeated(element) ? `holds a ${element.target.kind}, which needs protoWrapped there` : undefined;
}

/**
 * Why an aggregate or a closed enum has no form in protobuf, as a sentence, if that is so. Validation finds these in a
 * model, but only where protobuf is asked for, and a schema may have been written by hand.
 */
export function problemOf(schema: Schema): string | undefined {
  const isCollection = schema.kind === "list" || schema.kind === "map";
  const problem = !("members" in schema)
    ? enumProblem(schema)
    : (isCollection ? collectionProblem : messageProblem)(schema);
  return problem && `${schema.id} ${problem}`;
}
