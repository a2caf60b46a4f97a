import type { AwsCredentialIdentity } from "@smithy/types";
import type { Setup } from "@swage/client";
import { atMember, atRoot, type Fields, SerdeError } from "@swage/codec";
import { lowerFirst, type Member, memberOf, membersOf } from "@swage/schema";
import { type BuiltIns, credentialField } from "./built-ins";
import type { InputPaths } from "./input-path";
import type { Parameter, Parameters, Values } from "./rule-set";

type Read = (input: Fields, credentials: AwsCredentialIdentity | undefined) => unknown;

/** Where one operation of one client gets its endpoint parameters. */
interface Bindings {
  /** From the operation's traits, the options and the environment. */
  readonly fixed: Values;
  /** From each call. A value that one gives wins over the fixed one. */
  readonly varying: readonly { readonly name: string; readonly read: Read }[];
  readonly readsCredentials: boolean;
}

/** The input member that supplies a parameter. S3's bucket does so even where a model leaves out the trait. */
function boundMember({ service, operation }: Setup, name: string): Member | undefined {
  const marked = membersOf(operation.input).find(({ traits }) => traits.contextParam?.name === name);
  return marked ?? (service.traits.sdkId === "S3" && name === "Bucket" ? memberOf(operation.input, name) : undefined);
}

/** A value of the wrong type binds nothing, and is left for the serializer to report. */
function inputReader(setup: Setup, name: string, { type }: Parameter): Read | undefined {
  const { operation } = setup;
  const member = boundMember(setup, name);
  const path = operation.traits.operationContextParams?.[name]?.path;
  if (!member && !path) return undefined;
  const paths = operation.extensions.find((extension): extension is InputPaths => "planPath" in extension);
  if (path && !paths) throw new TypeError(`${operation.id} needs the inputPaths extension`);
  const select = path ? paths?.planPath(path) : undefined;
  const kind = type.toLowerCase();
  return (input) => {
    const own = member && input[member.name];
    if (member?.traits.required && `${own ?? ""}`.trim() === "" && !Array.isArray(own)) {
      throw atRoot(
        atMember(new SerdeError("the endpoint depends on this member, so it cannot be missing or blank"), member),
        operation.input,
      );
    }
    const value = own ?? select?.(input);
    return (Array.isArray(value) ? "stringarray" : typeof value) === kind ? value : undefined;
  };
}

/** In the specification's order: static, member, path, client option, built-in. */
export function planBindings(setup: Setup, parameters: Parameters, builtIns: BuiltIns): Bindings {
  const { service, operation, config } = setup;
  const fixed: Values = {};
  const varying: { name: string; read: Read }[] = [];
  let readsCredentials = false;
  for (const [name, parameter] of Object.entries(parameters)) {
    fixed[name] = operation.traits.staticContextParams?.[name]?.value;
    if (fixed[name] !== undefined) continue;
    const option = service.traits.clientContextParams?.[name] && config.options[lowerFirst(name)];
    fixed[name] = option ?? builtIns[`${parameter.builtIn}`]?.(config.options, setup);
    const field = option === undefined && credentialField(parameter.builtIn);
    if (field) {
      readsCredentials = true;
      varying.push({ name, read: (_, credentials) => credentials?.[field] });
    }
    const read = inputReader(setup, name, parameter);
    if (read) varying.push({ name, read });
  }
  return { fixed, varying, readsCredentials };
}
