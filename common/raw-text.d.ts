/** `import text from './file?raw'` embeds a file's text at build time. */
declare module '*?raw' {
  const text: string;
  export default text;
}
