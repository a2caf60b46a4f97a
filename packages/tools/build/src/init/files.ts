const MODEL = `$version: "2"

namespace example.lamps

use aws.protocols#restJson1

/// Switches the lamps of a house.
@restJson1
service Lamps {
    version: "1"
    operations: [
        GetLamp
        SwitchLamp
    ]
}

/// Tells whether a lamp is lit.
@readonly
@http(method: "GET", uri: "/lamps/{room}")
operation GetLamp {
    input := {
        @required
        @httpLabel
        room: Room
    }

    output := {
        @required
        lit: Boolean
    }

    errors: [
        NoSuchLamp
    ]
}

/// Turns a lamp on or off.
@idempotent
@http(method: "PUT", uri: "/lamps/{room}")
operation SwitchLamp {
    input := {
        @required
        @httpLabel
        room: Room

        @required
        lit: Boolean
    }

    errors: [
        NoSuchLamp
    ]
}

@pattern("^[a-z]+$")
string Room

/// The room has no lamp.
@error("client")
@httpError(404)
structure NoSuchLamp {
    @required
    room: Room
}
`;

const LAMPS = `import { createServer, type Server } from "swage/server";
import { NoSuchLamp, service } from "./generated/index.js";

export function createLampServer(): Server {
  const lamps = new Map([
    ["hall", false],
    ["kitchen", true],
  ]);
  return createServer(service, {
    getLamp({ room }) {
      const lit = lamps.get(room);
      if (lit === undefined) throw new NoSuchLamp({ data: { room } });
      return { lit };
    },
    switchLamp({ room, lit }) {
      if (!lamps.has(room)) throw new NoSuchLamp({ data: { room } });
      lamps.set(room, lit);
    },
  });
}
`;

const SERVER = `import { createLampServer } from "./lamps.js";

createLampServer()
  .listen({ port: Number(process.env["PORT"] ?? 8080) })
  .then(({ url }) => console.log(\`Listening on \${url}\`));
`;

const CLIENT = `import { createClient } from "swage";
import { service } from "./generated/index.js";

async function main(): Promise<void> {
  const client = createClient(service, { endpoint: \`http://127.0.0.1:\${process.env["PORT"] ?? 8080}\` });
  const { lit } = await client.getLamp({ room: "hall" });
  await client.switchLamp({ room: "hall", lit: !lit });
  console.log(\`The hall's lamp is now \${lit ? "off" : "on"}\`);
}

main();
`;

const TEST = `import assert from "node:assert/strict";
import { test } from "node:test";
import { createClient } from "swage";
import { NoSuchLamp, service } from "./generated/index.js";
import { createLampServer } from "./lamps.js";

// The client calls the server in memory, so these need no port.
const connect = () => createClient(service, { endpoint: "http://localhost", requestHandler: createLampServer() });

test("a lamp stays as it was switched", async () => {
  const client = connect();
  await client.switchLamp({ room: "hall", lit: true });
  assert.equal((await client.getLamp({ room: "hall" })).lit, true);
});

test("a room with no lamp is an error of the model's", async () => {
  await assert.rejects(connect().getLamp({ room: "attic" }), NoSuchLamp);
});

test("the server refuses what the model does not allow", async () => {
  await assert.rejects(connect().getLamp({ room: "Room 101" }), { name: "ValidationException" });
});
`;

const BUILD_FILE = `{
  "version": "1.0",
  "sources": ["model"],
  "plugins": {
    "swage": { "out": "src/generated" }
  }
}
`;

const TSCONFIG = `{
  "compilerOptions": {
    "target": "es2022",
    "module": "nodenext",
    "types": ["node"],
    "strict": true,
    "skipLibCheck": true,
    "noEmit": true
  },
  "include": ["src"]
}
`;

/** The files of a new project, by path. */
export const FILES: Readonly<Record<string, string>> = {
  "smithy-build.json": BUILD_FILE,
  "model/lamps.smithy": MODEL,
  "src/lamps.ts": LAMPS,
  "src/server.ts": SERVER,
  "src/client.ts": CLIENT,
  "src/lamps.test.ts": TEST,
};

/** Those that give way to a project's own. */
export const DEFAULT_FILES: Readonly<Record<string, string>> = {
  "tsconfig.json": TSCONFIG,
  ".gitignore": "build/\nnode_modules/\nsrc/generated/\n",
};
