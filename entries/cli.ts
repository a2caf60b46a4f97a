#!/usr/bin/env node
import { main } from "@swage/cli";
import { version } from "../package.json";

process.exitCode = await main(process.argv.slice(2), process, version);
