import { fieldOf, hasTrait, listed, memberOf, type Rule, traitText, traitValue } from "@swage/model";

const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const MEDIA_TYPE = new RegExp(`^${TOKEN}/${TOKEN}\\s*(?:;\\s*${TOKEN}=(?:${TOKEN}|"(?:[^"\\\\]|\\\\.)*")\\s*)*$`);
/** A character that no URI has, a `%` with no two digits after it, or a scheme that is empty or alone. */
const NOT_A_URI = /[\s"<>\\^`{|}\p{Cc}]|%(?![\da-fA-F]{2})|^[^/?#:]*:$|^(?![a-zA-Z][a-zA-Z\d+.-]*:)[^/?#:]*:/u;

export const mediaType: Rule = {
  id: "MediaType",
  check({ index, error }) {
    for (const shape of index.withTrait("mediaType")) {
      const type = traitText(shape, "mediaType") ?? "";
      if (!MEDIA_TYPE.test(type))
        error(shape, `${JSON.stringify(type)} is not a media type, such as "image/png"`, {
          trait: "mediaType",
          path: [],
        });
    }
  },
};

export const xmlNamespaceTrait: Rule = {
  id: "XmlNamespaceTrait",
  check({ index, error }) {
    const trait = "xmlNamespace";
    for (const holder of index.withTrait(trait)) {
      const uri = traitValue<{ uri: string }>(holder, trait)?.uri ?? "";
      if (NOT_A_URI.test(uri)) error(holder, `${JSON.stringify(uri)} is not a URI`, { trait, path: ["uri"] });
    }
  },
};

export const xmlFlattenedTrait: Rule = {
  id: "XmlFlattenedTrait",
  check({ index, warning }) {
    for (const member of index.membersWith("xmlFlattened")) {
      const name = traitText(memberOf(index.targetOf(member), "member"), "xmlName");
      if (name === undefined || name === member.name || hasTrait(member, "xmlName")) continue;
      warning(
        member,
        `the flattened elements are named ${member.name}, and not ${name} as the list's member says: put @xmlName here if that was meant`,
      );
    }
  },
};

export const noInlineDocumentSupport: Rule = {
  id: "NoInlineDocumentSupport",
  check({ index, error }) {
    for (const { id: trait, traits } of index.withTrait("protocolDefinition")) {
      if (fieldOf(traits.get("smithy.api#protocolDefinition")?.value, "noInlineDocumentSupport") !== true) continue;
      for (const [service] of index.uses("service", trait)) {
        const documents = [...index.closureOf(service)].filter(({ type }) => type === "document");
        if (documents.length > 0)
          error(service, `${trait} cannot carry documents, but the service has ${listed(documents)}`, { trait });
      }
    }
  },
};
