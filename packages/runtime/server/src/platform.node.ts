export { listen } from "./node/listen";
