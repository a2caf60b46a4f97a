export { type FakeCall, type FakeClient, type FakeHandlers, fakeClient } from "@swage/client";
