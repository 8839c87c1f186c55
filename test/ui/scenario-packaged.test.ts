import { launchApp, scratch, test } from './packaged-app.ts';
import { motorFromGalleryToReport, nozzleFromContourToReport } from './scenario.ts';
import { Workbench } from './workbench.ts';

async function openWindow() {
  const { page, inMain } = await launchApp();
  // Playwright cannot reach the system's file dialogs, so it answers in their place.
  return new Workbench(page, scratch(), async (path, openDialog) => {
    await inMain(({ dialog }, filePath) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, path);
    await openDialog();
  });
}

test('a motor goes from the gallery to a report, in the packaged app', async (context) => {
  await motorFromGalleryToReport(await openWindow(), context);
});

test('a real nozzle passes its choked mass flow, in the packaged app', async (context) => {
  await nozzleFromContourToReport(await openWindow(), context);
});
