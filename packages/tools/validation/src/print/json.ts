import type { ValidationEvent } from "@swage/model";

/** Every field is there for every event, as null where it has none. */
export function formatJson(events: readonly ValidationEvent[]): string {
  const rows = events.map(({ severity, id, shapeId = null, message, location, suppressionReason }) => {
    const { file = null, line = null, column = null } = location ?? {};
    return { severity, id, shapeId, message, file, line, column, suppressionReason };
  });
  return `${JSON.stringify(rows, null, 2)}\n`;
}
