// Large scripts, as text. A page from a disk may neither fetch a file nor start a worker from one,
// but it may run one; so each of these files is a script that hands over its text.
type ScriptName = 'worker' | 'plotly' | 'h5wasm';

/** index.html loads all but h5wasm. */
declare const SCRIPT_TEXTS: Partial<Record<ScriptName, string>>;

const urls: Partial<Record<ScriptName, string>> = {};

export function runScript(url: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { src: url });
    script.onload = () => {
      resolve();
    };
    script.onerror = () => {
      reject(new Error(`${url} could not be loaded; is the workbench still being served?`));
    };
    document.head.append(script);
  });
}

export function loadedText(name: ScriptName): string {
  const text = SCRIPT_TEXTS[name];
  if (text === undefined) throw new Error(`${name}.js is not loaded`);
  return text;
}

export async function scriptText(name: ScriptName): Promise<string> {
  if (!(name in SCRIPT_TEXTS)) await runScript(`${name}.js`);
  return loadedText(name);
}

/** The address of a script that is loaded. */
export function scriptUrl(name: ScriptName): string {
  return (urls[name] ??= URL.createObjectURL(
    new Blob([loadedText(name)], { type: 'text/javascript' }),
  ));
}
