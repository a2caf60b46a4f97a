// Answers every request with the text that its parent sends it, and tells the parent where it listens.
import { createServer } from "node:http";

process.once("message", (body) => {
  const server = createServer((request, response) => request.resume().on("end", () => response.end(body)));
  server.listen(0, "127.0.0.1", () => process.send(`http://127.0.0.1:${server.address().port}`));
});
process.once("disconnect", () => process.exit());
