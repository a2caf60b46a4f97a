import { fieldsOf, signerOf, stampOf, unsentRequest } from "@swage/aws";
import { atLeast, type BaseClient, checkOptions, typed } from "@swage/client";
import { encodeBase64, encodeUtf8, isDate, isFields, lazy } from "@swage/codec";
import { s } from "@swage/schema";
import { urlOf } from "@swage/transport";

/** What a form must meet: a field's value, its start, or the least and most bytes of the file. */
export type PostCondition =
  | Readonly<Record<string, string>>
  | readonly ["eq" | "starts-with", field: string, value: string]
  | readonly ["content-length-range", least: number, most: number];

export interface PresignedPostOptions {
  readonly Bucket: string;
  /** May hold `${filename}`, which S3 replaces with the name of the file. */
  readonly Key: string;
  readonly Conditions?: readonly PostCondition[] | undefined;
  /** More fields of the form, each of which must come back with this value. */
  readonly Fields?: Readonly<Record<string, string>> | undefined;
  /** Seconds. Default 3,600. */
  readonly Expires?: number | undefined;
  /** When the form's life begins. Default: now. */
  readonly signingDate?: Date | undefined;
}

export interface PresignedPost {
  url: string;
  /** To be sent as multipart/form-data, with the field `file` after them. */
  fields: Record<string, string>;
}

// biome-ignore lint/suspicious/noTemplateCurlyInString: S3's own placeholder
const FILENAME = "${filename}";

/** S3's model does not have this operation. */
const postObject = /* @__PURE__ */ lazy(() =>
  s.operation("com.amazonaws.s3#PostObject", {
    input: s.structure("com.amazonaws.s3#PostObjectRequest", () => ({
      Bucket: s.required(s.string(), { httpLabel: true }),
    })),
    traits: { http: { method: "POST", uri: "/{Bucket}" } },
  }),
);

function check(options: PresignedPostOptions): void {
  if (!isFields(options) || !options.Bucket || !options.Key)
    throw new TypeError("createPresignedPost needs a Bucket and a Key");
  checkOptions("presigned POST option", options, {
    Bucket: typed("string"),
    Key: typed("string"),
    Conditions: [
      "a list of lists and objects",
      (value) => Array.isArray(value) && value.every((each) => Array.isArray(each) || isFields(each)),
    ],
    Fields: [
      "an object of strings",
      (value) => isFields(value) && Object.values(value).every((each) => typeof each === "string"),
    ],
    Expires: atLeast(1),
    signingDate: ["a valid Date", (value) => isDate(value) && !Number.isNaN(value.getTime())],
  });
}

/** S3 checks the key after it has put the file's name in. */
function keyCondition(key: string): PostCondition {
  return key.includes(FILENAME) ? ["starts-with", "$key", key.slice(0, key.indexOf(FILENAME))] : { key };
}

/** A form with which anyone can upload to this key until it expires, within its conditions. */
export async function createPresignedPost(
  client: Pick<BaseClient, "send">,
  options: PresignedPostOptions,
): Promise<PresignedPost> {
  check(options);
  const { Bucket, Key, Conditions = [], Fields = {}, Expires = 3600, signingDate } = options;
  const { request, call } = await unsentRequest(client, postObject(), { Bucket });
  if (call.route.config.options.signer)
    throw new TypeError("A presigned POST needs credentials, and cannot use a signer");
  const signer = signerOf(call);
  const credentials = await signer.credentials.get(call);
  const time = signingDate?.getTime() ?? signer.clock.now();
  const stamp = stampOf(time);
  const key = await signer.keyOf(credentials, signer.targetOf(call), stamp, call);
  const fields = { ...Fields, bucket: Bucket, ...fieldsOf(key, stamp) };
  const conditions = [
    ...Conditions,
    ...Object.entries(fields).map(([name, value]) => ({ [name]: value })),
    keyCondition(Key),
  ];
  const policy = {
    expiration: new Date(time + Expires * 1000).toISOString().replace(/\.\d+Z$/, "Z"),
    conditions: [...new Map(conditions.map((condition) => [JSON.stringify(condition), condition])).values()],
  };
  const Policy = encodeBase64(encodeUtf8(JSON.stringify(policy)));
  return { url: urlOf(request), fields: { ...fields, key: Key, Policy, "X-Amz-Signature": await key.sign(Policy) } };
}
