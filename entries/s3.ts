export {
  createPresignedPost,
  type PostCondition,
  type PresignedPost,
  type PresignedPostOptions,
  Upload,
  type UploadOptions,
  type UploadOutput,
  type UploadParams,
  type UploadProgress,
} from "@swage/s3";
