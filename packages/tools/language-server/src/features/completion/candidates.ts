import { fixedMembers, namespaceOf, propertiesOf, rootOf, type Shape, UNIT } from "@swage/model";
import { keyText, type MemberNode, type ObjectNode, SHAPE_TYPES, type ShapeNode } from "@swage/syntax";
import { fieldsOf } from "../../project/sketch";
import { holderOf } from "../slots";
import { isData, isError, isMixin, isText, ofType, shapesThat } from "./shapes";
import { type Candidate, type Cursor, keywords, PLACEHOLDER, stringSuggestion } from "./suggestion";
import { traitsAt } from "./traits";
import { unusedKeys, valuesAt } from "./values";

const CONTROLS = ["version", "operationInputSuffix", "operationOutputSuffix"];
const METADATA = ["suppressions", "severityOverrides", "validators", "diffEvaluators"];
const VERSION_2_TYPES = ["enum", "intEnum"];

/** What may stand where the placeholder is. */
export function candidatesAt(cursor: Cursor): Candidate[] {
  const { project, file, path } = cursor;
  const [statement] = path;
  const [parent, node] = path.slice(-2);
  if (parent.kind === "trait" && parent.name === node) return traitsAt(cursor);
  if (path.some(({ kind }) => kind === "trait" || kind === "assignment")) return valuesAt(cursor);
  switch (statement.kind) {
    case "control":
      if (node === statement.key) return unusedKeys(cursor, undefined, keywords(CONTROLS));
      return statement === file.outline.versionNode ? [stringSuggestion(cursor, "2")] : [];
    case "metadata":
      return node === statement.key ? keywords(METADATA) : [];
    case "namespace":
      return [...new Set([...project.declarations.keys()].map(namespaceOf))]
        .filter((label) => label && label !== PLACEHOLDER)
        .map((label) => ({ label, type: "namespace" }));
    case "use":
      return shapesThat(cursor, ({ id }) => project.resolve(file, id.split("#")[1]) !== id);
    case "apply":
      return shapesThat(cursor, ({ id }) => project.declarations.has(id), true);
    case "shape":
      return node === statement.keyword
        ? statementKeywords(cursor, statement)
        : inShape(cursor, path.findLast((each) => each.kind === "shape") ?? statement);
    default:
      return [];
  }
}

function statementKeywords({ file }: Cursor, statement: ShapeNode): Candidate[] {
  const { statements } = file.tree;
  const earlier = new Set(statements.slice(0, statements.indexOf(statement)).map(({ kind }) => kind));
  if (!earlier.has("namespace")) {
    const version =
      file.outline.versionNode || earlier.has("metadata")
        ? []
        : [{ label: "$version", type: "keyword", text: '$version: "2"' }];
    return [...version, ...keywords(["metadata", "namespace"])];
  }
  const types = SHAPE_TYPES.filter((type) =>
    file.outline.version === 1 ? !VERSION_2_TYPES.includes(type) : type !== "set",
  );
  if (statement.traits.length > 0) return keywords(types);
  return keywords([...types, "apply", ...(earlier.has("shape") || earlier.has("apply") ? [] : ["use"])]);
}

function inShape(cursor: Cursor, shape: ShapeNode): Candidate[] {
  const { path, file } = cursor;
  const [part, item] = path.slice(path.indexOf(shape) + 1);
  const node = path[path.length - 1];
  const self = file.outline.idOf.get(shape);
  if (part === shape.resource) return shapesThat(cursor, ofType("resource"));
  if (part === shape.mixins)
    return shapesThat(cursor, (each) => isMixin(each) && each.type === shape.type && each.id !== self);
  if (item?.kind === "member")
    return node === item.name ? memberNames(cursor, shape, item) : shapesThat(cursor, targetTest(shape, item));
  if ((item?.kind !== "property" && item?.kind !== "entry") || !("items" in part)) return [];
  if (node === item.key) return unusedKeys(cursor, part as ObjectNode, keywords(propertiesOf(shape.type ?? "")));
  const parent = path[path.length - 2];
  const isKey = parent.kind === "entry" && parent.key === node;
  const property = keyText(item.key);
  if (property === "rename") return isKey && cursor.quoted ? shapesThat(cursor, isData) : [];
  return isKey || property === "version" ? [] : shapesThat(cursor, propertyTest(property));
}

function targetTest({ type }: ShapeNode, { name }: MemberNode): (shape: Shape) => boolean {
  if (type === "map" && name?.text === "key") return isText;
  return (shape) => isData(shape) || (type === "union" && shape.id === UNIT);
}

function propertyTest(property: string): (shape: Shape) => boolean {
  if (property === "errors") return isError;
  if (property === "resources") return ofType("resource");
  if (property === "identifiers") return isText;
  if (property === "properties") return isData;
  if (property !== "input" && property !== "output") return ofType("operation");
  const opposite = `smithy.api#${property === "input" ? "output" : "input"}`;
  return (shape) => ofType("structure")(shape) && !isError(shape) && !shape.traits.has(opposite);
}

/** The fixed members of a list or map, and the names that a mixin or resource offers. */
function memberNames(cursor: Cursor, node: ShapeNode, { elided }: MemberNode): Candidate[] {
  const { project, file, path } = cursor;
  const given = new Set((node.body?.kind === "members" ? node.body.items : []).map(({ name }) => name?.text));
  const fixed = fixedMembers(node.type ?? "")?.filter((name) => !given.has(name));
  if (fixed && !elided) return unusedKeys(cursor, undefined, keywords(fixed));
  if (node.type === "enum" || node.type === "intEnum") return [];
  const shape = project.shape(rootOf(holderOf(project, file, path) ?? ""));
  const resource = node.resource?.value && project.shape(project.resolve(file, node.resource.value.text));
  const names = new Set([...fieldsOf(resource).keys(), ...(shape && "members" in shape ? shape.members.keys() : [])]);
  return [...names]
    .filter((name) => !given.has(name))
    .map((name) => ({ label: elided ? name : `$${name}`, type: "member" }));
}
