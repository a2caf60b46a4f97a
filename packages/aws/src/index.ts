export { operationExtensions, serviceExtensions } from "./extensions";
export { sigv4 } from "./sigv4/scheme";
export { compactRuleSet } from "./endpoints/compact";
