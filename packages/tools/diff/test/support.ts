import { assembleModel } from "@swage/model";
import { diffModels } from "../src";

/** A model of statements with "; " between them. Those of metadata may come first. */
export function modelOf(body: string) {
  const statements = body.split("; ");
  const at = statements.findLastIndex((statement) => statement.startsWith("metadata")) + 1;
  return assembleModel([
    { file: "test.smithy", text: ['$version: "2"', ...statements.toSpliced(at, 0, "namespace zoo")].join("\n") },
  ]);
}

/** The events as "SEVERITY id shape", without the namespaces. */
export const diff = (before: string, after: string, options?) =>
  diffModels(modelOf(before), modelOf(after), options).map(({ severity, id, shapeId = "-" }) =>
    `${severity} ${id} ${shapeId}`.replace(/zoo#|smithy\.api#/g, ""),
  );
