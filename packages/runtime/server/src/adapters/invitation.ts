/** The requests whose callers wait for a `100 Continue`, each with the way to send it. */
const waiting = /* @__PURE__ */ new WeakMap<object, () => void>();

/** Holds back a `100 Continue` until the body is wanted, so that the body of a refused request is never sent. */
export function inviteLater(request: object, writeContinue: () => void): void {
  waiting.set(request, writeContinue);
}

export function invite(request: object): void {
  const writeContinue = waiting.get(request);
  if (!writeContinue) return;
  waiting.delete(request);
  writeContinue();
}
