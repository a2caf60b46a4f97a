export { copyRequest, type HandleOptions, HttpRequest, type HttpResponse, type RequestHandler } from "./http";
export { authorityOf, escapeUri, formatQuery, isIpAddress, targetOf, urlOf } from "./uri";
