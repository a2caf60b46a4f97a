import type { Transform } from "../transform";

export const apply: Transform = {
  help: "Runs the transforms of other projections",
  args: ["projections"],
  plan(args) {
    const names = args.texts("projections") ?? args.fail("projections", "is missing");
    return (model, { project }) => names.reduce((current, name) => project(name, current), model);
  },
};
