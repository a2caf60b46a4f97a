export { type FakeClient, type FakeHandlers, fakeClient } from "@swage/client";
