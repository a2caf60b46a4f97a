import { breaksOn, FLAG, type Namespace, SERVICE, string, trait } from "../define";

const TOPIC = string({ pattern: "^[^#+]+$" });
const NO_ERRORS = { selector: ":test(-[error]->)", message: "MQTT cannot carry errors", severity: "DANGER" };
const OUTPUT_MEMBER = "-[output]-> structure > member";
const STREAM = "union [trait|streaming]";

export const mqtt = (): Namespace => ({
  mqttJson: trait("MQTT, with JSON payloads.", { on: SERVICE }, FLAG, { protocolDefinition: {} }),
  publish: trait(
    "The operation publishes its input to this topic.",
    { on: "operation :not(-[output]-> * > member)", conflicts: ["subscribe"], ...breaksOn("any") },
    TOPIC,
    {
      traitValidators: {
        "MqttPublishInput.NoEventStreams": {
          selector: `-[input]-> structure > member :test(> ${STREAM})`,
          message: "an event stream cannot be published",
        },
        MqttUnsupportedErrors: NO_ERRORS,
      },
    },
  ),
  subscribe: trait(
    "The operation's output is the stream of messages on this topic.",
    { on: "operation :test(-[output]->)", conflicts: ["publish"], ...breaksOn("any") },
    TOPIC,
    {
      traitValidators: {
        "MqttSubscribeInput.MissingTopicLabel": {
          selector: "-[input]-> structure > member :not([trait|smithy.mqtt#topicLabel])",
          message: "each input member of a subscription must be a @topicLabel",
        },
        MqttUnsupportedErrors: NO_ERRORS,
        "MqttSubscribeOutput.MissingEventStream": {
          selector: `:test(-[output]-> :not(> member > ${STREAM}))`,
          message: "the output of a subscription needs an event stream",
        },
        "MqttSubscribeOutput.EventHeaderNotSupported": {
          selector: `${OUTPUT_MEMBER} > ${STREAM} > member > structure > member [trait|eventHeader]`,
          message: "MQTT cannot carry event headers",
          severity: "DANGER",
        },
        "MqttSubscribeOutput.NoInitialEvents": {
          selector: `:test(${OUTPUT_MEMBER} :not(> ${STREAM}))`,
          message: "the output of a subscription can hold only its event stream",
        },
      },
    },
  ),
  topicLabel: trait("The member fills the label of the same name in the topic.", {
    on: "member[trait|required] :test(> :test(string, byte, short, integer, long, boolean, timestamp))",
  }),
});
