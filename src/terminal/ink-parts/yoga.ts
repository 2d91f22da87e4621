type Receive = (instance: WebAssembly.Instance) => void;

/** Starts Yoga's WebAssembly from its bytes, at once. Left alone, Yoga loads Node's whole `fetch` stack to get them. */
export const instantiateFrom = (base64: string) => (imports: WebAssembly.Imports, receive: Receive) => {
  const instance = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(base64, 'base64')), imports);
  receive(instance);
  return instance.exports;
};
