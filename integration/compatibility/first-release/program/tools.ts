import assert from "node:assert";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient } from "swage";
import { type GenerateOptions, type GenerateResult, generate } from "swage/codegen";
import { type DynamicService, schemaOf, serviceOf } from "swage/dynamic";
import {
  type AstOptions,
  assembleModel,
  type DataShape,
  type Diagnostic,
  ExactDecimal,
  formatDiagnostic,
  type LoadOptions,
  loadModel,
  type MemberShape,
  type Model,
  ModelError,
  type ModelSource,
  type NodeObject,
  type NodeValue,
  type OperationShape,
  operationsOf,
  type ResourceShape,
  type ServiceShape,
  type Shape,
  type SourceLocation,
  servicesOf,
  type Trait,
} from "swage/model";
import { answering, endpoint } from "./support";

const source: ModelSource = {
  file: "shop.smithy",
  text: `$version: "2"
metadata exact = 0.12345678901234567890123
namespace shop
@aws.protocols#awsJson1_0
service Shop { version: "1", resources: [Cart] }
resource Cart { operations: [Pay] }
operation Pay { input := { @required sum: Integer }, output := { paid: Boolean } }`,
};
const options: LoadOptions = { limits: { depth: 99, numberDigits: 99 } };

export function readsModels(): void {
  const model: Model = assembleModel([source], options);
  const service: ServiceShape = servicesOf(model)[0];
  const operation: OperationShape = operationsOf(model, service)[0];
  const shape: Shape | undefined = model.shapes.get(service.resources[0]);
  assert(shape?.type === "resource");
  const resource: ResourceShape = shape;
  const member: MemberShape | undefined = (model.shapes.get(operation.input) as DataShape).members.get("sum");
  const trait: Trait | undefined = member?.traits.get("smithy.api#required");
  const location: SourceLocation | undefined = trait?.location;
  assert.deepEqual([resource.operations, member?.target, location?.line], [["shop#Pay"], "smithy.api#Integer", 7]);
  const exact: NodeValue = model.metadata.exact;
  assert(exact instanceof ExactDecimal);
  assert.equal(exact.text, `${new ExactDecimal("0.12345678901234567890123")}`);
  const flat: AstOptions = { flatten: true };
  const ast: NodeObject = model.toAst(flat);
  assert.deepEqual(Object.keys(ast.shapes as NodeObject), Object.keys(JSON.parse(model.toJson(flat)).shapes));

  const isLocated = (error: unknown): boolean => {
    assert(error instanceof ModelError);
    const diagnostic: Diagnostic = new ModelError(error.diagnostics).diagnostics[0];
    return diagnostic.severity === "error" && formatDiagnostic(diagnostic).includes("bad.smithy:1");
  };
  assert.throws(() => assembleModel([{ file: "bad.smithy", text: "?" }]), isLocated);
}

export async function callsAndGeneratesFromFiles(): Promise<void> {
  const out = mkdtempSync(join(tmpdir(), "swage-"));
  try {
    const path = join(out, source.file);
    writeFileSync(path, source.text);
    const model = await loadModel([path], options);
    const service: DynamicService = serviceOf(model, "shop#Shop");
    const client = createClient(service, { endpoint, requestHandler: answering({ body: '{"paid":true}' }) });
    assert.deepEqual([(await client.pay({ sum: 1 })).paid, schemaOf(model, "shop#PayInput").kind], [true, "structure"]);

    const settings: GenerateOptions = { model: path, out: join(out, "client"), service: "Shop", omitInternal: true };
    const result: GenerateResult = await generate(settings);
    assert.deepEqual([result.status, (await generate({ ...settings, check: true })).status], ["written", "unchanged"]);
    assert.match(readFileSync(result.file, "utf8"), /export const Pay\b/);
  } finally {
    rmSync(out, { recursive: true });
  }
}
