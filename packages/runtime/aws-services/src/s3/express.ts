import type { AwsCredentialIdentity } from "@smithy/types";
import {
  isExpiredToken,
  type KeySource,
  keyFor,
  readVariables,
  type SigningKey,
  signerOf,
  trueOrFalse,
} from "@swage/aws";
import { type Lease, Leases } from "@swage/aws-on-demand";
import { type Call, type Extension, middleware, type Setup, typed } from "@swage/client";
import { SerdeError } from "@swage/codec";
import { nameOf, type OperationSchema } from "@swage/schema";

const VARIANT = "sigv4-s3express";
const MOST_SESSIONS = 1000;
/** A session lasts five minutes. It is renewed in its last one, and not used in its last seconds. */
const LIFE = 300_000;
const RENEW_AHEAD = 60_000;
const MARGIN = 5000;

interface Session {
  readonly credentials: AwsCredentialIdentity;
  key?: SigningKey;
}

interface Granted {
  readonly AccessKeyId?: string;
  readonly SecretAccessKey?: string;
  readonly SessionToken?: string;
  readonly Expiration?: Date;
}

/** What a call to a directory bucket is signed with. */
const uses = /* @__PURE__ */ new WeakMap<Call, { readonly bucket: string; forget?: () => void }>();

const createSessions = (): Leases<Session> => new Leases(MOST_SESSIONS);

/** `skew` is how far the service's clock is ahead. */
async function open(
  setup: Setup,
  createSession: OperationSchema,
  Bucket: string,
  skew: () => number,
): Promise<Lease<Session>> {
  const output = await setup.send(createSession, { Bucket });
  const { AccessKeyId, SecretAccessKey, SessionToken, Expiration } = (output.Credentials ?? {}) as Granted;
  if (!AccessKeyId || !SecretAccessKey || !SessionToken)
    throw new SerdeError(`${nameOf(createSession)} gave no credentials for the bucket ${Bucket}`);
  const end = Expiration?.getTime() ? Expiration.getTime() - skew() : Date.now() + LIFE;
  return {
    value: { credentials: { accessKeyId: AccessKeyId, secretAccessKey: SecretAccessKey, sessionToken: SessionToken } },
    renewAt: end - RENEW_AHEAD,
    expiresAt: end - MARGIN,
  };
}

const noteBucket = /* @__PURE__ */ middleware((args, next, call) => {
  const schemes = call.endpoint?.properties?.authSchemes as readonly { name: string }[] | undefined;
  const bucket = args.input.Bucket as string | undefined;
  if (bucket && schemes?.[0]?.name === VARIANT) uses.set(call, { bucket });
  return next(args);
});

/** A session that S3 says has expired is dropped, and the call is retried once with a new one. */
const dropExpired = /* @__PURE__ */ middleware((args, next, call) => {
  const use = uses.get(call);
  if (!use) return next(args);
  const retried = isExpiredToken(call.corrected, call);
  return next(args).catch((error) => {
    if (use.forget && isExpiredToken(error, call)) {
      use.forget();
      if (!retried) call.corrected = error;
    }
    throw error;
  });
});

/** Signs for each directory bucket with a session of its own, which `createSession` opens. */
export function s3Express(createSession: OperationSchema): Extension & KeySource {
  return {
    role: "extension",
    name: "s3Express",
    operation: createSession,
    variant: VARIANT,
    configure(options, rules) {
      rules.disableS3ExpressSessionAuth = typed("boolean");
      readVariables(options, { disableS3ExpressSessionAuth: ["AWS_S3_DISABLE_EXPRESS_SESSION_AUTH", trueOrFalse()] });
    },
    apply(stack, { operation, config }) {
      if (operation.id === createSession.id || config.options.disableS3ExpressSessionAuth) return;
      stack.add(noteBucket, { name: "s3ExpressMiddleware", step: "build" });
      stack.addRelativeTo(dropExpired, { name: "s3ExpressExpiry", relation: "after", toMiddleware: "retryMiddleware" });
    },
    async keyFor(credentials, target, stamp, call) {
      const use = uses.get(call);
      if (!use) return keyFor(credentials, target, stamp);
      const { route } = call;
      const sessions = route.shared(createSessions);
      const name = `${credentials?.accessKeyId} ${use.bucket}`;
      const skew = (): number => signerOf(call).clock.now() - Date.now();
      const session = await sessions.get(name, () => open(route, createSession, use.bucket, skew));
      use.forget = () => sessions.evict(name, session);
      session.key = keyFor(session.credentials, target, stamp, session.key);
      return { ...session.key, headers: { "x-amz-s3session-token": session.credentials.sessionToken as string } };
    },
  };
}
