// The real cborg. It exports nothing to `require`, so jest finds it only by its path.
export * from "../../node_modules/cborg/cborg.js";
