import { isObject, type Model, type NodeValue } from "@swage/model";

const NAME = /^[A-Za-z_]\w*$/;
const CONSTANT = /^(?:[A-Za-z_]\w*|-?\d+(?:\.\d+)?|"(?:[^"\\\p{Cc}]|\\["\\nrt])*")$/u;

/** A value is protobuf source, quotes included. What is not one constant there is made a string, and so stays text. */
function constantOf(value: NodeValue): string {
  const text = `${value}`;
  return CONSTANT.test(text) ? text : JSON.stringify(text);
}

/** The `option` lines of a package, from the metadata `proto_options = [{ NAMESPACE: { NAME: VALUE } }]`. */
export function optionsOf({ metadata }: Model, namespace: string): string[] {
  const options = new Map<string, string>();
  const fault = (problem: string): TypeError => new TypeError(`The metadata proto_options ${problem}`);
  for (const entry of [metadata.proto_options ?? []].flat()) {
    const stated = isObject(entry) ? (Object.hasOwn(entry, namespace) ? entry[namespace] : {}) : undefined;
    if (!isObject(stated)) throw fault("must be a list of maps from a namespace to its options");
    for (const [name, value] of Object.entries(stated)) {
      if (!NAME.test(name)) throw fault(`has ${JSON.stringify(name)}, which is not the name of an option`);
      if (typeof value === "object") throw fault(`must give ${name} a string, a number or a boolean`);
      options.set(name, constantOf(value));
    }
  }
  return [...options].map(([name, value]) => `option ${name} = ${value};`);
}
