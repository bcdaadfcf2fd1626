/** A spec that the Vite plugin has loaded at build time. */
declare module '*?spec' {
  const spec: import('@specmock/core').Spec
  export default spec
}
