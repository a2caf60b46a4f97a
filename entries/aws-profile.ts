export { fromProfile, type ProfileOptions } from "@swage/aws-profile";
