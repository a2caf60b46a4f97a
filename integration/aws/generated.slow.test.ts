import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { marshall, unmarshall } from "@aws-sdk/util-dynamodb";
import { generate } from "swage/codegen";
import { typeErrors } from "../../test-support/type-check";
import { outputFolder } from "../generated/support";
import { awsTraits, connect, isolateEnvironment, SMALL_S3 } from "./support";

const DYNAMODB = `$version: "2"
namespace com.amazonaws.smalldb
@aws.protocols#awsJson1_0 ${awsTraits("DynamoDB", "dynamodb")}
service SmallDb { operations: [PutItem] }
operation PutItem {
  input := { @required Item: Attributes }
  output := { Attributes: Attributes }
}
union AttributeValue { S: String, N: String, B: Blob, SS: Strings, NS: Strings, BS: Blobs, M: Attributes, L: Values, NULL: Boolean, BOOL: Boolean }
map Attributes { key: String, value: AttributeValue }
list Strings { member: String }
list Blobs { member: Blob }
list Values { member: AttributeValue }
`;

const folder = outputFolder();
const files = {};

isolateEnvironment();
beforeAll(async () => {
  writeFileSync(join(folder, "db.smithy"), DYNAMODB);
  for (const [name, model] of Object.entries({ s3: SMALL_S3, db: join(folder, "db.smithy") }))
    files[name] = (await generate({ model, out: join(folder, name) })).file;
});

test("a client of baseService has the operations that its extensions call", async () => {
  const { baseService, HeadBucket } = await import(files.s3);
  const { client, sent } = connect(baseService, {}, () => ({ statusCode: 403 }));
  await expect(client.send(HeadBucket, { Bucket: "fast--x-s3" })).rejects.toThrow("403");
  expect(sent.map(({ query }) => Object.keys(query))).toEqual([["session"]]);
});

test("util-dynamodb's values go there and back", async () => {
  const { service } = await import(files.db);
  const item = {
    text: "é",
    big: 2n ** 70n,
    none: null,
    bytes: Uint8Array.of(1),
    sets: [new Set([1, 2]), new Set(["a"])],
    map: { yes: true },
  };
  const { client } = connect(service, {}, ({ bytes }) => ({
    body: JSON.stringify({ Attributes: JSON.parse(`${bytes}`).Item }),
  }));
  const { Attributes } = await client.putItem({ Item: marshall(item) });
  expect(unmarshall(Attributes)).toEqual(item);
});

test("util-dynamodb's types fit, and so do those of an upload and a listing", () => {
  const program = `import { marshall, unmarshall } from "@aws-sdk/util-dynamodb";
    import { createClient, paginate } from "swage";
    import { fromProfile } from "swage/aws-profile";
    import { Upload } from "swage/s3";
    import * as db from "./db/index";
    import * as s3 from "./s3/index";
    const { Attributes = {} } = await createClient(db.service, await fromProfile()).putItem({ Item: marshall({ id: 1 }) });
    export const item: Record<string, unknown> = unmarshall(Attributes);
    const client = createClient(s3.service, { followRegionRedirects: true, retryMode: "adaptive" });
    export const tag: string | undefined = (await new Upload({ client, params: { Bucket: "b", Key: "k", Body: "" } }).done()).ETag;
    // @ts-expect-error
    new Upload({ client, params: { Bucket: "b", Key: "k", Body: "", ContentTipe: "" } });
    for await (const version of paginate(client, s3.ListObjectVersions, { Bucket: "b" }).items()) version satisfies string;`;
  expect(typeErrors(new Map([[join(folder, "program.mts"), program]]))).toBe("");
}, 60_000);
