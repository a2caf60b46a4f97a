export { createMock, type MockOptions } from "./mock";
