export { type UndiciHandler, undiciHandler } from "./handler";
export type { UndiciDispatcher, UndiciOptions } from "./options";
