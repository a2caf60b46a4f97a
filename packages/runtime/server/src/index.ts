export type { LambdaEvent, LambdaResult } from "./adapters/lambda";
export type { Listener, NodeRequest, NodeResponse } from "./adapters/listener";
export type { Listening, ListenOptions } from "./adapters/listening";
export type { Credential } from "./auth";
export { createServer, type Server } from "./create-server";
export { RequestError, type RequestErrorInit } from "./failures";
export type { Handler, HandlerContext, HandlerInput, HandlerOutput, Handlers } from "./handlers";
export type { ServerLimits } from "./limits";
export type { Authenticate, ServerCall, ServerOptions } from "./options";
