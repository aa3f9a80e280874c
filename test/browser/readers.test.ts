// The readers in a browser's worker, which has none of Node.
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { describeContent, readDataFiles } from '../../observations/inspection.js';
import { launchChromium } from '../../tools/chromium.js';
import { specimens } from '../observations/specimens.js';

const WORKER = `
  import { describeContent, readDataFiles } from './observations/inspection.ts';
  onmessage = async ({ data: files }) => {
    const answers = [];
    for (const { name, bytes } of files) {
      const reading = readDataFiles([{ name, bytes: Uint8Array.from(bytes) }]);
      answers.push(await reading.then((all) => all.map(describeContent), String));
    }
    postMessage(answers);
  };
`;

test('a worker reads every format as Node does, and a damaged netCDF file prints nothing', async () => {
  const whole = await specimens();
  const cut = whole.map(({ name, bytes }) => ({ name, bytes: bytes.subarray(0, 3000) }));
  const files = [...cut.filter(({ name }) => name === 'netcdf'), ...whole];
  const inNode = await Promise.all(
    files.map((file) => readDataFiles([file]).then((all) => all.map(describeContent), String)),
  );
  const { outputFiles } = await build({
    stdin: { contents: WORKER, resolveDir: '.' },
    bundle: true,
    write: false,
    format: 'iife',
    logLevel: 'error',
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const printed = [];
    page.on('console', (message) => printed.push(message.text()));
    const inWorker = await page.evaluate(
      ([script, sent]) =>
        new Promise((resolve, reject) => {
          const worker = new Worker(URL.createObjectURL(new Blob([script])));
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => reject(new Error(message));
          worker.postMessage(sent);
        }),
      [outputFiles[0].text, files.map(({ name, bytes }) => ({ name, bytes: [...bytes] }))],
    );
    expect(inWorker).toEqual(inNode);
    expect(inWorker.filter((answer) => typeof answer === 'string')).toEqual([
      expect.stringContaining('damaged'),
    ]);
    expect(printed).toEqual([]);
  } finally {
    await browser.close();
  }
});
