// Photographs a whole report: node tools/screenshot.js REPORT.html OUT.png [WIDTH]
import { launchChromium, openReport } from './chromium.js';

const [report, out, width = '1280'] = process.argv.slice(2);
if (!out || !/^[1-9]\d*$/.test(width)) {
  console.error('Usage: node tools/screenshot.js REPORT.html OUT.png [WIDTH]');
  process.exit(2);
}

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: Number(width), height: 900 } });
  await openReport(page, report);
  await page.screenshot({ path: out, fullPage: true });
} finally {
  await browser.close();
}
