import { clashes, hasTrait, listed, type ModelIndex, membersOf, type OperationShape, type Rule } from "@swage/model";

interface Topic {
  readonly operation: OperationShape;
  readonly trait: string;
  readonly text: string;
}

const LABEL = /^\{(\w+)\}$/;

function topicsOf(index: ModelIndex): Topic[] {
  return ["smithy.mqtt#publish", "smithy.mqtt#subscribe"].flatMap((trait) =>
    index.uses<"operation", string>("operation", trait).map(([operation, text]) => ({ operation, trait, text })),
  );
}

export const mqttTopicLabel: Rule = {
  id: "MqttTopicLabel",
  check({ index, error }) {
    for (const { operation, trait, text } of topicsOf(index)) {
      const levels = text.split("/").filter((level) => /[{}]/.test(level));
      if (!levels.every((level) => LABEL.test(level)) || new Set(levels).size < levels.length) {
        error(operation, "each label of a topic is a whole level, {name}, and comes once", {
          id: "Model",
          trait,
          path: [],
        });
        continue;
      }
      const labels = new Set(levels.map((level) => level.slice(1, -1)));
      for (const member of membersOf(index.get(operation.input))) {
        if (!hasTrait(member, "smithy.mqtt#topicLabel") || labels.delete(member.name)) continue;
        error(member, `the topic of ${operation.id} has no label {${member.name}}`, {
          trait: "smithy.mqtt#topicLabel",
        });
      }
      if (labels.size > 0)
        error(operation, `the input has no @topicLabel member for ${listed(labels)}`, { trait, path: [] });
    }
  },
};

/** A topic carries messages of one shape. */
export const mqttTopicConflict: Rule = {
  id: "MqttTopicConflict",
  check({ index, error }) {
    const payloadOf = ({ operation, trait }: Topic): string | undefined => {
      if (trait.endsWith("publish")) return operation.input;
      return membersOf(index.get(operation.output)).find((member) => hasTrait(index.targetOf(member), "streaming"))
        ?.target;
    };
    for (const group of clashes(topicsOf(index), ({ text }) => text.replace(/\{\w+\}/g, "{}"))) {
      for (const topic of group) {
        const rivals = group.filter((other) => payloadOf(other) !== payloadOf(topic)).map(({ operation }) => operation);
        if (rivals.length > 0)
          error(topic.operation, `the topic ${topic.text} has another payload in ${listed(rivals)}`, {
            trait: topic.trait,
            path: [],
          });
      }
    }
  },
};
