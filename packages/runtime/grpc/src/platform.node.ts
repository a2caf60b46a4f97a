export function gzip(bytes: Uint8Array): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    process.getBuiltinModule("node:zlib").gzip(bytes, (error, packed) => (error ? reject(error) : resolve(packed)));
  });
}
