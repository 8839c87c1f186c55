import { openTab, test } from './browser-tab.ts';
import { motorFromGalleryToReport, nozzleFromContourToReport } from './scenario.ts';

test('a motor goes from the gallery to a report, in a browser tab', async (context) => {
  await motorFromGalleryToReport(await openTab(), context);
});

test('a real nozzle passes its choked mass flow, in a browser tab', async (context) => {
  await nozzleFromContourToReport(await openTab(), context);
});
