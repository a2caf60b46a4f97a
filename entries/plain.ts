export { plainAwsJson1_0, plainAwsJson1_1, plainRestJson1 } from "@swage/protocols";
