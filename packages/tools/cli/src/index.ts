export { main } from "./main";
export type { Io } from "./terminal";
