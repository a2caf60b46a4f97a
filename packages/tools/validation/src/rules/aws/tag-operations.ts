import {
  hasTrait,
  isString,
  type MemberShape,
  type ModelIndex,
  memberOf,
  membersOf,
  nameOf,
  type OperationShape,
  type ServiceShape,
  type Shape,
  traitValue,
} from "@swage/model";

export const TAG_ENABLED = "aws.api#tagEnabled";
export const TAGS_NAME = /^[Tt]ag(s|s?[Mm]ap|[Ll]ist)$/;

export type ApiConfig = { readonly [Key in "tagApi" | "untagApi" | "listTagsApi"]?: string };

/** One of the three operations by which resources are tagged. */
export interface TagApi {
  readonly key: keyof ApiConfig;
  /** What it is called, unless `apiConfig` names another. */
  readonly name: string;
  readonly side: "input" | "output";
  isSubject(member: MemberShape, index: ModelIndex): boolean;
}

/** Tags are a map of strings, or a list of pairs of strings. */
export function holdsTags(shape: Shape | undefined, index: ModelIndex): boolean {
  const inner = index.targetOf(membersOf(shape).at(-1));
  if (shape?.type === "map") return isString(inner);
  const pair = shape?.type === "list" && inner?.type === "structure" ? membersOf(inner) : [];
  return pair.length === 2 && pair.every((member) => isString(index.targetOf(member)));
}

const isTags: TagApi["isSubject"] = (member, index) =>
  TAGS_NAME.test(member.name) && holdsTags(index.targetOf(member), index);

const isTagKeys: TagApi["isSubject"] = (member, index) => {
  const list = index.targetOf(member);
  return (
    /^[Tt]ag[Kk]eys$/.test(member.name) && list?.type === "list" && isString(index.targetOf(memberOf(list, "member")))
  );
};

export const TAG_APIS: readonly TagApi[] = [
  { key: "tagApi", name: "TagResource", side: "input", isSubject: isTags },
  { key: "untagApi", name: "UntagResource", side: "input", isSubject: isTagKeys },
  { key: "listTagsApi", name: "ListTagsForResource", side: "output", isSubject: isTags },
];

/** Whether an operation has just one member for the tags or keys that it is about. */
export function hasSubject(api: TagApi, operation: OperationShape, index: ModelIndex): boolean {
  return membersOf(index.get(operation[api.side])).filter((member) => api.isSubject(member, index)).length === 1;
}

export function configuredApi({ key }: TagApi, service: ServiceShape): string | undefined {
  return traitValue<{ apiConfig?: ApiConfig }>(service, TAG_ENABLED)?.apiConfig?.[key];
}

export function serviceApi(api: TagApi, service: ServiceShape, index: ModelIndex): OperationShape | undefined {
  const configured = configuredApi(api, service);
  const id =
    service.operations.find((id) => id === configured) ?? service.operations.find((id) => nameOf(id) === api.name);
  return id === undefined ? undefined : (index.get(id) as OperationShape);
}

/** One that serves a whole service also takes the ARN of a resource. */
export function suitsService(api: TagApi, operation: OperationShape, index: ModelIndex): boolean {
  const isArn = (member: MemberShape): boolean =>
    /^([Rr]esource)?([Aa]rn|ARN)?$/.test(member.name) && isString(index.targetOf(member));
  return hasSubject(api, operation, index) && membersOf(index.get(operation.input)).some(isArn);
}

export function hasTagApis(index: ModelIndex, service: ServiceShape): boolean {
  const isThere = (api: TagApi): boolean => {
    const operation = serviceApi(api, service, index);
    return operation !== undefined && suitsService(api, operation, index);
  };
  return hasTrait(service, TAG_ENABLED) && TAG_APIS.every(isThere);
}
