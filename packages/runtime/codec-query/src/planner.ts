import type { Limits } from "@swage/codec";
import type { Member } from "@swage/schema";
import type { Form } from "./form";

/** Writes a value's pairs under the form's current key. `depth` counts the containers around it. */
export type FormWriter = (form: Form, value: unknown, depth: number) => void;

export interface Planner {
  readonly dialect: "aws" | "ec2";
  readonly limits: Limits;
  writer(member: Member): FormWriter;
}

export function wireName({ name, traits }: Member, { dialect }: Pick<Planner, "dialect">): string {
  const xmlName = traits.xmlName ?? name;
  if (dialect === "aws") return xmlName;
  return traits.ec2QueryName ?? xmlName.charAt(0).toUpperCase() + xmlName.slice(1);
}
