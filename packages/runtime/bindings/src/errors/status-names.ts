const CLIENT_ERRORS =
  "BadRequest Unauthorized PaymentRequired Forbidden NotFound MethodNotAllowed NotAcceptable ProxyAuthenticationRequired RequestTimeout Conflict Gone LengthRequired PreconditionFailed PayloadTooLarge URITooLong UnsupportedMediaType RangeNotSatisfiable ExpectationFailed";
const SERVER_ERRORS =
  "InternalServerError NotImplemented BadGateway ServiceUnavailable GatewayTimeout HTTPVersionNotSupported";
const OTHERS: Record<number, string | undefined> = {
  301: "MovedPermanently",
  302: "Found",
  303: "SeeOther",
  304: "NotModified",
  307: "TemporaryRedirect",
  308: "PermanentRedirect",
  421: "MisdirectedRequest",
  422: "UnprocessableEntity",
  423: "Locked",
  424: "FailedDependency",
  428: "PreconditionRequired",
  429: "TooManyRequests",
  431: "RequestHeaderFieldsTooLarge",
  451: "UnavailableForLegalReasons",
  507: "InsufficientStorage",
};

export const isSuccess = (status: number): boolean => status >= 200 && status < 300;

/** The status's reason phrase without its spaces, as a name for an error that has no code. */
export function statusName(status: number): string {
  return (
    CLIENT_ERRORS.split(" ")[status - 400] ??
    SERVER_ERRORS.split(" ")[status - 500] ??
    OTHERS[status] ??
    `Http${status}`
  );
}

export function isStatusName(name: string): boolean {
  return [...CLIENT_ERRORS.split(" "), ...SERVER_ERRORS.split(" "), ...Object.values(OTHERS)].includes(name);
}
