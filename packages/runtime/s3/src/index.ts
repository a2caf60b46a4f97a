export {
  createPresignedPost,
  type PostCondition,
  type PresignedPost,
  type PresignedPostOptions,
} from "./presigned-post";
export type { UploadOptions, UploadOutput, UploadParams, UploadProgress } from "./upload/options";
export { Upload } from "./upload/upload";
