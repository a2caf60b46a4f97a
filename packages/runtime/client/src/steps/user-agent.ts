import type { HeaderBag } from "@smithy/types";
import { headerOf, NEEDS_USER_AGENT } from "@swage/transport";
import { version } from "../../package.json";
import type { Config } from "../setup";
import { isSdkHandler } from "./foreign-headers";

const PRODUCT = `swage/${version}`;

/** Names Swage where nothing else would name the sender, or where the user adds to it. Middleware's own header stays. */
export function setUserAgent(headers: HeaderBag, { options: { userAgent }, foreign }: Config): void {
  const wanted = userAgent || (NEEDS_USER_AGENT && (!foreign || isSdkHandler(foreign)));
  if (wanted && headerOf(headers, "user-agent") === undefined) {
    headers["user-agent"] = userAgent ? `${PRODUCT} ${userAgent}` : PRODUCT;
  }
}
