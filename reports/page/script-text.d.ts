/** `import text from './file.js?script'` embeds file.ts, compiled for a browser, at build time. */
declare module '*?script' {
  const text: string;
  export default text;
}
