// Serves the shop with Swage and with grpc-js, and tells its parent where.
import { Server, ServerCredentials } from "@grpc/grpc-js";
import { serviceOf } from "swage/dynamic";
import { createServer } from "swage/server";
import { loadShop, model } from "./orders.mjs";

const { url } = await createServer(serviceOf(model), { putOrder: (input) => input }).listen();
const server = new Server();
server.addService(loadShop().service, { PutOrder: (call, answer) => answer(null, call.request) });
server.bindAsync("127.0.0.1:0", ServerCredentials.createInsecure(), (_, port) => process.send({ url, port }));
process.once("disconnect", () => process.exit());
