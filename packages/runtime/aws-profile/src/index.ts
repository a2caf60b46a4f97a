export { fromProfile, type ProfileOptions } from "./from-profile";
