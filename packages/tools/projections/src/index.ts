export { TRANSFORMS } from "./list";
export { type Complain, ProjectionError, type Projector, planProjections } from "./plan";
