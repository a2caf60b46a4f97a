import {
  atRoot,
  type Encoder,
  type Limits,
  planCache,
  resolveLimits,
  SerdeError,
  sharedByOptions,
  textWriter,
  writeBytes,
} from "@swage/codec";
import type { AggregateSchema, InputOf, Member, Schema } from "@swage/schema";
import { Form } from "./form";
import type { FormWriter, Planner } from "./planner";
import { aggregateWriter } from "./write-aggregate";

export interface QueryOptions {
  readonly limits?: Partial<Limits>;
  /** `aws` for awsQuery, which is the default, or `ec2` for ec2Query. */
  readonly dialect?: "aws" | "ec2";
}

export interface QueryEncoder extends Encoder {
  /** `prefix` is written first, as it is: pairs that are already escaped, such as `Action=Get&Version=1`. */
  encode<S extends Schema>(schema: S, value: InputOf<S>, prefix?: string): Uint8Array;
}

function simpleWriter(member: Member, limits: Limits): FormWriter {
  const format = textWriter(member, "date-time", limits);
  return (form, value) => form.pair(format(value));
}

function createCodec(options: QueryOptions): QueryEncoder {
  const { dialect = "aws" } = options;
  if (dialect !== "aws" && dialect !== "ec2") throw new TypeError('dialect must be "aws" or "ec2"');
  const limits = resolveLimits(options.limits);
  const writers = planCache((schema: AggregateSchema) => aggregateWriter(schema, planner));
  const planner: Planner = {
    dialect,
    limits,
    writer: (member) => ("members" in member.target ? writers(member.target) : simpleWriter(member, limits)),
  };
  return {
    encode(schema: Schema, value, prefix = "") {
      try {
        if (schema.kind !== "structure" && schema.kind !== "union") {
          throw new SerdeError("only a structure or union can be the root of a form");
        }
        return writeBytes((out) => {
          out.ascii(prefix);
          writers(schema)(new Form(out), value, 0);
        }, value);
      } catch (error) {
        throw atRoot(error, schema);
      }
    },
  };
}

const shared = /* @__PURE__ */ sharedByOptions(createCodec);

/** Writes `application/x-www-form-urlencoded` bodies. The responses to these are XML, so it only encodes. */
export function queryCodec(options: QueryOptions = {}): QueryEncoder {
  return shared(options);
}
