/** `import binary from './file.js?wasm'` compiles the AssemblyScript of file.ts, and gives it in base 64. */
declare module '*?wasm' {
  const base64: string;
  export default base64;
}
