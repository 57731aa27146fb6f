// build.js provides these. A path starts at the playground's folder.
declare module 'text:*' {
  const text: string;
  export default text;
}

declare module 'worker:*' {
  const bundle: string;
  export default bundle;
}
