// One of two servers of the same three operations, each with full validation. It tells its parent its port, and then
// answers each message with the CPU time that it has used.
import { createServer as createHttpServer } from "node:http";
import Fastify from "fastify";
import { s } from "swage";
import { restJson1 } from "swage/protocols";
import { createServer } from "swage/server";
import { book } from "./books.mjs";

const ISBN = "^97[89][0-9]{10}$";
const FORMATS = ["PAPER", "CLOTH", "AUDIO"];
const shelf = Array.from({ length: 1000 }, (_, index) => book(index));
const handlers = {
  getBook: async ({ isbn }) => ({ ...shelf[0], isbn }),
  addBooks: async ({ books }) => ({ count: books.length }),
  listBooks: async ({ count }) => ({ books: shelf.slice(0, count) }),
};

function withSwage() {
  const isbn = s.string("b#Isbn", { pattern: ISBN });
  const Book = s.structure("b#Book", {
    isbn: s.required(isbn),
    title: s.required(s.string(), { length: { min: 1, max: 200 } }),
    format: s.required(s.enum("b#Format", FORMATS)),
    price: s.required(s.double(), { range: { min: 0 } }),
    printedAt: s.required(s.timestamp(), { timestampFormat: "date-time" }),
  });
  const Books = s.structure("b#Books", { books: s.required(s.list("b#List", Book)) });
  const Key = s.structure("b#Key", { isbn: s.required(isbn, { httpLabel: true }) });
  const Count = s.structure("b#Count", { count: s.required(s.integer(), { httpQuery: "count", range: { min: 1 } }) });
  const operation = (name, method, uri, input, output) => [
    name,
    s.operation(`b#${name}`, { input, output, traits: { http: { method, uri } } }),
  ];
  const operations = Object.fromEntries([
    operation("GetBook", "GET", "/books/{isbn}", Key, Book),
    operation("AddBooks", "POST", "/books", Books, Count),
    operation("ListBooks", "GET", "/books", Count, Books),
  ]);
  return createServer(s.service("b#Shop", { protocol: restJson1, operations }), handlers).listener;
}

async function withFastify() {
  const all = (properties) => ({ type: "object", properties, required: Object.keys(properties) });
  const isbn = { type: "string", pattern: ISBN };
  const Book = all({
    isbn,
    title: { type: "string", minLength: 1, maxLength: 200 },
    format: { type: "string", enum: FORMATS },
    price: { type: "number", minimum: 0 },
    printedAt: { type: "string", format: "date-time" },
  });
  const [Books, Count] = [
    all({ books: { type: "array", items: Book } }),
    all({ count: { type: "integer", minimum: 1 } }),
  ];
  const app = Fastify();
  app.get("/books/:isbn", { schema: { params: all({ isbn }), response: { 200: Book } } }, ({ params }) =>
    handlers.getBook(params),
  );
  app.post("/books", { schema: { body: Books, response: { 200: Count } } }, ({ body }) => {
    for (const each of body.books) each.printedAt = new Date(each.printedAt);
    return handlers.addBooks(body);
  });
  app.get("/books", { schema: { querystring: Count, response: { 200: Books } } }, ({ query }) =>
    handlers.listBooks(query),
  );
  await app.ready();
  return app.routing;
}

const server = createHttpServer(
  { keepAliveTimeout: 600_000 },
  process.argv[2] === "swage" ? withSwage() : await withFastify(),
);
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("message", () => process.send(process.cpuUsage()));
process.once("disconnect", () => process.exit());
