import { join, resolve } from "node:path";
import { generate } from "swage/codegen";
import { assembleModel } from "swage/model";
import ts from "typescript";
import { editorOf } from "../../test-support/editor";
import { outputFolder } from "./support";

const MODEL = `$version: "2"
namespace example
@aws.protocols#awsJson1_0
service Lights { operations: [GetLamp, Send] }
/// Gets one lamp.
@deprecated(message: "Use a torch.")
operation GetLamp { input := { @required id: String }, output := { @required lit: Boolean } }
operation Send {}`;

const PROGRAM = `import { createClient, s } from "swage";
import { createServer } from "swage/server";
import { fakeClient } from "swage/testing";
import { Send, service } from "./index.js";
const client = createClient(service);
export const lit: boolean = (await client.getLamp({ id: "a" })).lit;
fakeClient(service, { getLamp: { lit } });
createServer(service, { getLamp({ id }) { return { lit: id === "a" }; }, send() {} });
// @ts-expect-error
createClient({ ...service, operations: { Other: Send } }).getLamp;
createClient(s.withOperations(service, { Other: Send })).other();`;

const out = outputFolder();

test("an editor shows a method's docs and deprecation, and goes to it", async () => {
  const { file } = await generate({ model: assembleModel([{ file: "lights.smithy", text: MODEL }]), out });
  const { options } = ts.parseJsonConfigFileContent({ extends: "./tsconfig.base.json" }, ts.sys, resolve());
  const editor = editorOf(join(out, "main.ts"), PROGRAM, options);
  expect(editor.errors()).toEqual([]);
  for (const place of ["getLamp(", "getLamp:", "getLamp({ id })"]) {
    expect(editor.hover(place)).toEqual(["Gets one lamp.", "@deprecated Use a torch."]);
    expect(editor.definitions(place)).toContainEqual([file, "getLamp"]);
  }
  expect(editor.struckOut()).toContain("getLamp");
});
