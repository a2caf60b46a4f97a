import { contentMd5 } from "@swage/aws";
import { type Extension, typed } from "@swage/client";

/** With `useContentMd5`, operations that need a checksum send Content-MD5, as S3's did before 2025 and some stores want. */
export const s3ContentMd5: Extension = {
  role: "extension",
  name: "s3ContentMd5",
  configure(_, rules) {
    rules.useContentMd5 = typed("boolean");
  },
  apply(stack, setup) {
    const { traits, extensions } = setup.operation;
    const required = traits.httpChecksum?.requestChecksumRequired ?? traits.httpChecksumRequired;
    if (setup.config.options.useContentMd5 && required && !extensions.includes(contentMd5))
      contentMd5.apply(stack, setup);
  },
};
