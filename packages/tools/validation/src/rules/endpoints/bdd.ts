import { decodeBase64 } from "@swage/codec";
import { fieldOf, isBase64, type NodeValue, type Rule } from "@swage/model";

import { isFirstVersion } from "./language";
import { BDD } from "./rule-sets";

interface Diagram {
  readonly conditions: readonly unknown[];
  readonly results: readonly unknown[];
  readonly root: number;
  readonly nodeCount: number;
  readonly nodes: string;
}

/** The reference that means that no rule matches. Those of the results follow it. */
const NO_MATCH = 100_000_000;
const NODE_BYTES = 12;

const bytesOf = (nodes: string): Uint8Array => decodeBase64(nodes.padEnd(Math.ceil(nodes.length / 4) * 4, "="));

export const bddSyntax: Rule = {
  id: "Model",
  stage: "syntax",
  check({ index, error }) {
    for (const [service, value] of index.uses<"service", NodeValue>("service", BDD)) {
      const refuse = (key: string, problem: string): void =>
        error(service, `@${BDD}.${key} ${problem}`, { trait: BDD, path: [key] });
      const [version, root, nodeCount, nodes] = ["version", "root", "nodeCount", "nodes"].map((key) =>
        fieldOf(value, key),
      );
      if (isFirstVersion(version)) refuse("version", "must be 1.1 or later");
      if (typeof root === "number" && root < -1) refuse("root", "cannot be a complemented node");
      if (typeof nodes !== "string" || typeof nodeCount !== "number") continue;
      if (!isBase64(nodes) || bytesOf(nodes).length !== nodeCount * NODE_BYTES)
        refuse("nodes", `must be the base64 of ${NODE_BYTES} bytes for each node`);
    }
  },
};

/** Each reference in a decision diagram must lead to a node or a result. */
export const bddTrait: Rule = {
  id: "BddTrait",
  check({ index, error }) {
    for (const [service, { conditions, results, root, nodeCount, nodes }] of index.uses<"service", Diagram>(
      "service",
      BDD,
    )) {
      const refuse = (problem: string, key = "nodes"): void => error(service, problem, { trait: BDD, path: [key] });
      const bytes = bytesOf(nodes);
      const leads = (ref: number): boolean =>
        ref >= NO_MATCH ? ref - NO_MATCH <= results.length : ref !== 0 && Math.abs(ref) <= Math.max(nodeCount, 1);
      if (!leads(root)) refuse(`the root ${root} leads nowhere`, "root");
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      for (let node = 1; node < nodeCount; node++) {
        const [condition, ...refs] = [0, 4, 8].map((offset) => view.getInt32(node * NODE_BYTES + offset));
        if (condition < 0 || condition >= conditions.length)
          refuse(`the node ${node} tests the condition ${condition}, which is not there`);
        for (const ref of refs) if (!leads(ref)) refuse(`the reference ${ref} of the node ${node} leads nowhere`);
      }
    }
  },
};
