declare module '*.webp' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module '*.svg' {
  const source: string;
  export default source;
}
