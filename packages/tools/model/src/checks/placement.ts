import { lazy } from "@swage/codec";
import type { Shape } from "@swage/shapes";
import { type Holder, traitOf } from "./context";

/** Where a trait is: on a shape, or on a member of `parent`. */
interface Site {
  readonly holder: Holder;
  readonly parent: Shape | undefined;
  /** The shape itself, or the member's target. */
  readonly shape: Shape;
  /** What `shape` holds, where it is a list or map. */
  readonly element: Shape | undefined;
}

interface Placement {
  /** Completes "belongs on…". */
  readonly where: string;
  allows(site: Site): boolean;
}

const STRING = "string enum";
const NUMBER = "byte short integer intEnum long float double bigInteger bigDecimal";

/** A missing shape is reported elsewhere, so it passes. */
function is(shape: Shape | undefined, types: string): boolean {
  return shape === undefined || types.split(" ").includes(shape.type);
}

function onShape(where: string, types: string): Placement {
  return { where, allows: ({ parent, shape }) => !parent && is(shape, types) };
}

function onValue(where: string, types: string): Placement {
  return { where: `${where}, or a member that targets one`, allows: ({ shape }) => is(shape, types) };
}

function onField(target: string, test: (site: Site) => boolean): Placement {
  return { where: `a structure member${target}`, allows: (site) => site.parent?.type === "structure" && test(site) };
}

function onLabel(target: string, types: string): Placement {
  return onField(
    ` that is @required and targets ${target}`,
    ({ holder, shape }) => !!traitOf(holder, "required") && is(shape, types),
  );
}

/** Where the traits that the runtime reads can go, by trait id. Selectors are not evaluated. */
const placements = /* @__PURE__ */ lazy((): ReadonlyMap<string, Placement> => {
  const scalar = `${STRING} ${NUMBER} boolean timestamp`;
  const anyField = onField("", () => true);
  const operation = onShape("an operation", "operation");
  const service = onShape("a service", "service");
  const either = onShape("a service or operation", "service operation");
  const error: Placement = { where: "a structure with @error", allows: ({ holder }) => !!traitOf(holder, "error") };
  const scalars = onField(" that targets a simple value or a list of them", ({ shape, element }) => {
    return is(shape.type === "list" ? element : shape, scalar);
  });
  const mapOf = (what: string, types: string): Placement =>
    onField(` that targets a map of ${what}`, ({ shape, element }) => shape.type === "map" && is(element, types));
  const defaultable: Placement = {
    where: "a simple shape, list or map, or a structure member that targets one",
    allows: ({ parent, shape }) => is(parent, "structure") && is(shape, `${scalar} blob document list map`),
  };
  const rules: [namespace: string, names: string, Placement][] = [
    ["smithy.api", "required clientOptional httpPayload", anyField],
    ["smithy.api", "http endpoint optionalAuth requestCompression httpChecksumRequired", operation],
    ["smithy.api", "httpBasicAuth httpBearerAuth httpDigestAuth httpApiKeyAuth", service],
    ["smithy.api", "default", defaultable],
    ["smithy.api", "auth paginated", either],
    ["smithy.api", "error input output", onShape("a structure", "structure")],
    ["smithy.api", "httpError retryable", error],
    ["smithy.api", "sparse", onShape("a list or map", "list map")],
    ["smithy.api", "streaming", onShape("a blob or union", "blob union")],
    ["smithy.api", "mediaType", onShape("a blob or string", `blob ${STRING}`)],
    ["smithy.api", "length", onValue("a string, blob, list or map", `${STRING} blob list map`)],
    ["smithy.api", "range", onValue("a number", NUMBER)],
    ["smithy.api", "pattern", onValue("a string", STRING)],
    ["smithy.api", "timestampFormat", onValue("a timestamp", "timestamp")],
    ["smithy.api", "httpLabel", onLabel("a simple value", scalar)],
    ["smithy.api", "hostLabel", onLabel("a string", STRING)],
    ["smithy.api", "httpHeader httpQuery", scalars],
    ["smithy.api", "httpPrefixHeaders", mapOf("strings", STRING)],
    ["smithy.api", "httpQueryParams", mapOf("strings or lists of strings", `${STRING} list`)],
    [
      "smithy.api",
      "httpResponseCode",
      onField(" that targets an integer", ({ shape }) => is(shape, "integer intEnum")),
    ],
    ["smithy.api", "idempotencyToken", onField(" that targets a string", ({ shape }) => is(shape, STRING))],
    ["smithy.api", "xmlAttribute", onField(" that targets a simple value", ({ shape }) => is(shape, scalar))],
    [
      "smithy.api",
      "eventHeader",
      onField(" whose type an event header can have", ({ shape }) =>
        is(shape, `${STRING} boolean byte short integer intEnum long blob timestamp`),
      ),
    ],
    [
      "smithy.api",
      "eventPayload",
      onField(" that targets a blob, string, structure or union", ({ shape }) =>
        is(shape, `blob ${STRING} structure union`),
      ),
    ],
    ["aws.protocols", "awsJson1_0 awsJson1_1 awsQuery ec2Query restJson1 restXml", service],
    ["smithy.protocols", "rpcv2Cbor rpcv2Json", service],
    ["aws.auth", "sigv4 sigv4a", service],
    ["smithy.waiters", "waitable", operation],
    ["alloy", "simpleRestJson", service],
    ["alloy", "discriminated untagged", onShape("a union", "union")],
    ["swage.api", "httpConstantRequestHeaders", either],
  ];
  return new Map(
    rules.flatMap(([namespace, names, rule]) => names.split(" ").map((name) => [`${namespace}#${name}`, rule])),
  );
});

/** Where a trait belongs, if that is not on `holder`. `parent` is the shape that a member is in. */
export function misplacement(
  trait: string,
  holder: Holder,
  parent: Shape | undefined,
  shapes: ReadonlyMap<string, Shape>,
): string | undefined {
  const rule = placements().get(trait);
  const shape = "target" in holder ? shapes.get(holder.target) : holder;
  if (!rule || !shape) return undefined;
  const held = "members" in shape ? shape.members.get(shape.type === "map" ? "value" : "member") : undefined;
  return rule.allows({ holder, parent, shape, element: held && shapes.get(held.target) }) ? undefined : rule.where;
}
