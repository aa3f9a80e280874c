// Photographs a report, whole or down to the end of one section.
import { launchChromium, openReport } from './chromium.js';

const MARGIN_PX = 24;

const [report, out, width = '1280', section] = process.argv.slice(2);
if (!out || !/^[1-9]\d*$/.test(width)) {
  console.error('Usage: node tools/screenshot.js REPORT.html OUT.png [WIDTH [LAST-SECTION]]');
  process.exit(2);
}

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: Number(width), height: 900 } });
  await openReport(page, report);
  const last = await page.locator(section ? `#${section}` : 'body').boundingBox();
  const clip = { x: 0, y: 0, width: Number(width), height: last.y + last.height + MARGIN_PX };
  await page.screenshot({ path: out, fullPage: true, clip });
} finally {
  await browser.close();
}
