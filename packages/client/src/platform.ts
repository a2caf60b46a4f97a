export { v4 as randomUuid } from "uuid";
