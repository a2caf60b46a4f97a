import type { AwsCredentialIdentity, HttpRequest, RequestSigner, RequestSigningArguments } from "@smithy/types";
import type { Endpoint } from "@swage/bindings";
import type { Call, Setup, Signer } from "@swage/client";
import { encodeHex, isBytes } from "@swage/codec";
import { nameOf } from "@swage/schema";
import { sha256, sha256Hex } from "#platform";
import { digestOf } from "../checksums/hasher";
import { type CredentialSource, credentialSource, regionOf } from "../environment";
import { prepareHeaders } from "./canonical";
import { type Clock, createClock } from "./clock";
import {
  CONTENT_HASH,
  keyFor,
  type SigningKey,
  signHeaders,
  stampOf,
  type Target,
  UNSIGNED_PAYLOAD,
} from "./signature";

interface EndpointScheme extends Partial<Target> {
  readonly name: string;
  readonly signingRegionSet?: readonly string[];
}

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

  constructor(setup: Setup) {
    const { sigv4, sdkId } = setup.service.traits;
    if (!sigv4) throw new TypeError(`${setup.service.id} needs the sigv4 trait, to say its signing name`);
    const isS3 = sdkId === "S3" || sigv4.name === "s3";
    this.takesUnsigned = isS3 || setup.operation.traits.unsignedPayload === true;
    this.#setup = setup;
    this.clock = setup.shared(createClock);
    this.credentials = setup.shared(credentialSource) as CredentialSource;
    this.#modelled = {
      signingName: sigv4.name,
      signingRegion: regionOf(setup.config) as string,
      disableDoubleEncoding: isS3,
    };
    this.#target = this.#modelled;
  }

  /** The model's settings, with those of the call's endpoint over them. */
  targetOf({ endpoint }: Call): Target {
    if (endpoint === this.#endpoint) return this.#target;
    const schemes = (endpoint?.properties?.authSchemes ?? []) as readonly EndpointScheme[];
    const scheme = schemes.find(({ name }) => name === "sigv4") ?? schemes.find(({ name }) => name.startsWith("sigv4"));
    if (scheme && scheme.name !== "sigv4" && !this.#setup.config.options.signer) {
      throw new TypeError(
        `The endpoint of ${nameOf(this.#setup.operation)} takes only ${scheme.name}. Set the signer option to one that has it`,
      );
    }
    const regions = scheme?.signingRegionSet && { signingRegion: scheme.signingRegionSet.join(",") };
    this.#endpoint = endpoint;
    this.#target = scheme ? { ...this.#modelled, ...scheme, ...regions } : this.#modelled;
    return this.#target;
  }

  /** What a signer from the `signer` option is told. */
  argumentsOf(call: Call): RequestSigningArguments {
    const { signingRegion, signingName } = this.targetOf(call);
    return { signingRegion, signingService: signingName, signingDate: new Date(this.clock.now(call)) };
  }

  keyOf(credentials: AwsCredentialIdentity, call: Call, stamp: string): SigningKey {
    this.#key = keyFor(credentials, this.targetOf(call), stamp, this.#key);
    return this.#key;
  }

  /** A stream is never read ahead of sending, so it goes unsigned. */
  payloadHash({ headers, body }: HttpRequest): string {
    const payload = body ?? "";
    const signed = !this.#setup.operation.traits.unsignedPayload && (typeof payload === "string" || isBytes(payload));
    return headers[CONTENT_HASH] ?? (signed ? sha256Hex(payload) : UNSIGNED_PAYLOAD);
  }

  sign(request: HttpRequest, call: Call): HttpRequest | Promise<HttpRequest> {
    const headers = prepareHeaders(request);
    if (!this.takesUnsigned && !isBytes(request.body) && request.body instanceof Blob && !headers[CONTENT_HASH]) {
      return digestOf(request.body, sha256()).then((digest) => {
        headers[CONTENT_HASH] = encodeHex(digest);
        return this.sign(request, call);
      });
    }
    headers[CONTENT_HASH] = this.payloadHash(request);
    const custom = this.#setup.config.options.signer;
    if (custom) return this.#signWith(custom, request, call);
    const credentials = this.credentials(call);
    return credentials instanceof Promise
      ? credentials.then((fetched) => this.#signAs(fetched, request, call))
      : this.#signAs(credentials, request, call);
  }

  correct(error: unknown, call: Call): boolean {
    return this.clock.correct(error, call);
  }

  async #signWith(custom: RequestSigner, request: HttpRequest, call: Call): Promise<HttpRequest> {
    const signed = await custom.sign(request, this.argumentsOf(call));
    call.secrets = [signed.headers["x-amz-security-token"]].filter(isSecret);
    return signed;
  }

  #signAs(credentials: AwsCredentialIdentity, request: HttpRequest, call: Call): HttpRequest {
    const stamp = stampOf(this.clock.now(call));
    const key = this.keyOf(credentials, call, stamp);
    call.secrets = [key.sessionToken, key.secretAccessKey, key.accessKeyId].filter(isSecret);
    signHeaders(request, key, stamp);
    return request;
  }
}
