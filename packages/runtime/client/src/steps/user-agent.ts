import type { HeaderBag } from "@smithy/types";
import { ON_NODE } from "@swage/codec";
import { headerOf } from "@swage/transport";
import { version } from "../../package.json";
import type { Config } from "../setup";
import { isSdkHandler } from "./foreign-headers";

const PRODUCT = `swage/${version}`;

/** Names Swage where nothing else would name the sender, or where the user adds to it. Middleware's own header stays. */
export function setUserAgent(headers: HeaderBag, { options: { userAgent }, foreign }: Config): void {
  // Node sends none of its own, and firewalls refuse a request without one. In a browser, ours would need the server's consent.
  const wanted = userAgent || (ON_NODE && (!foreign || isSdkHandler(foreign)));
  if (wanted && headerOf(headers, "user-agent") === undefined) {
    headers["user-agent"] = userAgent ? `${PRODUCT} ${userAgent}` : PRODUCT;
  }
}
