export { createMock, type MockOptions } from "@swage/mock";
