/**
 * Properties that only Swage's own code reads and writes, which the portable build shortens. A name must not be in a public
 * type, in a string, in data or on another's object: the tests named internal-names check that.
 *
 * A name's place decides what it becomes, and two installed versions of Swage may meet, so add only at the end.
 */
export const INTERNAL_NAMES = `
  route scope fail ended replayable upload touch awaited demand keepsNull exchange pipeline transmitted corrected
  signedAt shared reserve ascii stop score expireAfter hold tokenMembers streamMember identityCache lookups
  idleIsSet streamsOutput strictTwin readStreaming errorReader envelope sent clock release fallback collect varying
  readsCredentials takesUnsigned checkOutput cancellable beforeAttempt resolvesEndpoint onChange neglected connected
  openUpload refreshAt overdueAt outcome during renew make tail logic copies codeMayBeMember argumentsOf createError
  excerpt framed isNullable keyFor keyOf leaveGate messages omitsUnitBody onNeglect onSilence openScope payloadHash pieces
  reclaim refund rpcReader rpcWriter sleep slot small spend succeeds targetOf transport decodeError encodesAllPayloads
  sendsEmptyPayload follow correct writer reader expiresAt repeatable queued connecting
  previous joinBefore leave foreign streamedBlob headersWriter headersReader payloadWriter payloadOf writeHost
  secretsIn mantissa exponent
`
  .trim()
  .split(/\s+/);

const LETTERS = [..."etrnoiaslcudpfhmgybwvkxjqzETRNOIASLCUDPFHMGYBWVKXJQZ"];
const SHORT_NAMES = ["", "$", "_"].flatMap((prefix) => LETTERS.map((letter) => prefix + letter));

/** The options that have esbuild shorten them. */
export const shorteningNames = () => ({
  mangleProps: new RegExp(`^(${INTERNAL_NAMES.join("|")})$`),
  mangleCache: Object.fromEntries(INTERNAL_NAMES.map((name, index) => [name, SHORT_NAMES[index]])),
});
