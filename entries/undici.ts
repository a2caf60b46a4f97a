export { type UndiciDispatcher, type UndiciHandler, type UndiciOptions, undiciHandler } from "@swage/undici";
