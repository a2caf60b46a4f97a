import type { AwsCredentialIdentity, HttpRequest, RequestSigningArguments } from "@smithy/types";
import { type Endpoint, ServiceError } from "@swage/bindings";
import type { Call, Setup, Signer } from "@swage/client";
import { encodeHex, isBytes } from "@swage/codec";
import { nameOf } from "@swage/schema";
import { isStream } from "@swage/transport";
import { sha256, sha256Hex } from "#platform";
import { andThen, type Eventually } from "../and-then";
import { digestOf } from "../checksums/hasher";
import { type CredentialSource, credentialSource, isExpiredToken } from "../credentials";
import { regionOf } from "../environment";
import { prepareHeaders } from "./canonical";
import { type Clock, createClock } from "./clock";
import {
  CONTENT_HASH,
  type KeySource,
  keyFor,
  type SigningKey,
  signHeaders,
  stampOf,
  type Target,
  UNSIGNED_PAYLOAD,
} from "./signature";

/** Made-up credentials such as "test" would be blanked out of ordinary messages. */
const isSecret = (text: string | undefined): boolean => (text?.length ?? 0) >= 8;

/** Signs one operation's requests, itself or with the `signer` option. */
export class SigV4Signer implements Signer {
  readonly clock: Clock;
  readonly credentials: CredentialSource;
  /** Whether the service takes a body that the signature does not cover. */
  readonly takesUnsigned: boolean;
  readonly #setup: Setup;
  readonly #modelled: Target;
  #endpoint: Endpoint | undefined;
  #target: Target;
  #key: SigningKey | undefined;

  /** `name` is that of the scheme's trait. */
  constructor(setup: Setup, name: "sigv4" | "sigv4a") {
    const { id, traits } = setup.service;
    const signingName = traits[name]?.name;
    if (!signingName) throw new TypeError(`${id} needs the ${name} trait, to say its signing name`);
    const isS3 = traits.sdkId === "S3" || signingName === "s3";
    this.takesUnsigned = isS3 || setup.operation.traits.unsignedPayload === true;
    this.#setup = setup;
    this.clock = setup.shared(createClock);
    this.credentials = setup.shared(credentialSource) as CredentialSource;
    this.#modelled = {
      name,
      signingName,
      signingRegion: regionOf(setup.config) as string,
      disableDoubleEncoding: isS3,
    };
    this.#target = this.#modelled;
  }

  /** The model's settings, with those of the call's endpoint over them. */
  targetOf({ endpoint }: Call): Target {
    if (endpoint === this.#endpoint) return this.#target;
    const schemes = (endpoint?.properties?.authSchemes ?? []) as readonly Target[];
    const scheme =
      schemes.find(({ name }) => name === this.#modelled.name) ?? schemes.find(({ name }) => name.startsWith("sigv4"));
    const regions = scheme?.signingRegionSet && { signingRegion: scheme.signingRegionSet.join(",") };
    this.#endpoint = endpoint;
    this.#target = { ...this.#modelled, ...scheme, ...regions };
    return this.#target;
  }

  /** What a signer from the `signer` option is told. */
  argumentsOf({ signingRegion, signingName }: Target, time: number): RequestSigningArguments {
    return { signingRegion, signingService: signingName, signingDate: new Date(time) };
  }

  keyOf(credentials: AwsCredentialIdentity, target: Target, stamp: string, call: Call): Eventually<SigningKey> {
    if (target.name !== "sigv4") {
      const { service, operation } = this.#setup;
      const sources = [...service.auth, ...service.extensions] as Partial<KeySource>[];
      const source = sources.find(({ variant }) => variant === target.name) as KeySource | undefined;
      if (source) return source.keyFor(credentials, target, stamp, call);
      // S3 Express takes plain SigV4 too.
      if (target.name !== "sigv4-s3express") {
        throw new TypeError(
          `The endpoint of ${nameOf(operation)} takes only ${target.name}. Set the signer option to one that has it`,
        );
      }
    }
    this.#key = keyFor(credentials, target, stamp, this.#key);
    return this.#key;
  }

  /** A Blob is read in a pass of its own. A stream is never read ahead of sending, so it goes unsigned. */
  payloadHash({ headers, body }: HttpRequest): Eventually<string> {
    if (headers[CONTENT_HASH]) return headers[CONTENT_HASH];
    if (this.#setup.operation.traits.unsignedPayload) return UNSIGNED_PAYLOAD;
    const payload = body ?? "";
    if (typeof payload === "string" || isBytes(payload)) return sha256Hex(payload);
    return this.takesUnsigned || isStream(body) ? UNSIGNED_PAYLOAD : digestOf(body, sha256()).then(encodeHex);
  }

  sign(request: HttpRequest, call: Call): Eventually<HttpRequest> {
    const headers = prepareHeaders(request);
    const target = this.targetOf(call);
    const custom = this.#setup.config.options.signer;
    return andThen(this.payloadHash(request), (hash) => {
      headers[CONTENT_HASH] = hash;
      if (!custom)
        return andThen(this.credentials.get(call), (fetched) => this.#signAs(fetched, target, request, call));
      call.signedAt = this.clock.now();
      return Promise.resolve(custom.sign(request, this.argumentsOf(target, call.signedAt))).then((signed) => {
        call.secrets = [signed.headers["x-amz-security-token"]].filter(isSecret);
        return signed;
      });
    });
  }

  correct(error: unknown, call: Call): boolean {
    if (!isExpiredToken(error, call))
      return error instanceof ServiceError && this.clock.correct(error, call.signedAt as number);
    return !!call.identityCache && !isExpiredToken(call.corrected, call) && this.credentials.renew(call);
  }

  #signAs(
    credentials: AwsCredentialIdentity,
    target: Target,
    request: HttpRequest,
    call: Call,
  ): Eventually<HttpRequest> {
    call.signedAt = this.clock.now();
    const stamp = stampOf(call.signedAt);
    return andThen(this.keyOf(credentials, target, stamp, call), (key) => {
      call.secrets = Object.values(key.credentials).filter(isSecret);
      return signHeaders(request, key, stamp);
    });
  }
}
