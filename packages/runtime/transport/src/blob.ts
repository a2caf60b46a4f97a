/** How a Blob of jsdom leads to its window, which need not be the global object. */
type Inner = { readonly _globalObject?: typeof globalThis } | undefined;

/** The bytes of a Blob that has no method to give them. Only the FileReader of its own realm can. */
export function readBlob(blob: Blob): Promise<unknown> {
  const inner: Inner = Reflect.get(blob, Object.getOwnPropertySymbols(blob)[0]);
  return new Promise((resolve, reject) => {
    const reader = new (inner?._globalObject ?? globalThis).FileReader();
    reader.onloadend = () => (reader.error ? reject(reader.error) : resolve(reader.result));
    reader.readAsArrayBuffer(blob);
  });
}
