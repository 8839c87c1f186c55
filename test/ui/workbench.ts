// What a user can do and read in the window, by the names that it shows.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import type { Locator, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

/** Answers the file dialog that `openDialog` brings up. */
type FileChooser = (path: string, openDialog: () => Promise<void>) => Promise<void>;

/** Only a limit on a hang: a busy machine must not fail a test. */
const PATIENCE = 90_000;

export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: PATIENCE });

export const numberIn = (text: string) =>
  Number(/-?\d[\d,]*(\.\d+)?(e-?\d+)?/.exec(text)?.[0].replaceAll(',', ''));

/** The share of a PNG's pixels that are strongly coloured, as a field is and its background is not. */
export async function colouredShare(png: Buffer) {
  const image = await loadImage(png);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  let coloured = 0;
  for (let at = 0; at < data.length; at += 4) {
    const channels = data.subarray(at, at + 3);
    if (Math.max(...channels) - Math.min(...channels) > 60) coloured++;
  }
  return coloured / (image.width * image.height);
}

export class Workbench {
  readonly page: Page;
  /** An empty folder for the test's files. */
  readonly folder: string;
  readonly chooseFile: FileChooser;

  constructor(page: Page, folder: string, chooseFile: FileChooser) {
    this.page = page;
    this.folder = folder;
    this.chooseFile = chooseFile;
    page.setDefaultTimeout(PATIENCE);

    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    onTestFinished(() => {
      expect(faults).toEqual([]);
    });
  }

  labelled = (label: string) => this.page.getByLabel(label, { exact: true });
  button = (name: string) => this.page.getByRole('button', { name, exact: true });
  press = (name: string) => this.button(name).click();
  node = (label: string) =>
    this.page.getByRole('treeitem').filter({ has: this.page.getByText(label, { exact: true }) });
  setting = (label: string) => this.labelled('Settings').getByLabel(label, { exact: true });
  dimension = (label: string) => this.labelled(`${label} dimension`).getAttribute('aria-valuetext');
  status = () => this.labelled('Status').getByRole('status').innerText();
  moment = () => this.labelled('Snapshot').getAttribute('aria-valuetext');
  view = () => this.page.getByRole('application');
  picture = () => this.view().locator('canvas').screenshot();

  /** Such as the "cells" of "1,152 cells" in the status bar. */
  async countOf(noun: string) {
    return numberIn(await this.labelled('Status').getByText(noun).innerText());
  }

  async startFrom(template: string) {
    await this.labelled('Templates').getByText(template, { exact: true }).click();
    await this.node('Parameters').waitFor();
  }

  /** Clicking elsewhere commits the text. */
  async set(settings: Record<string, string>) {
    for (const [label, text] of Object.entries(settings)) {
      await this.setting(label).click();
      await this.setting(label).fill(text);
      await this.labelled('Status').click();
    }
  }

  async runToEnd(run = 1) {
    await this.press('Run');
    await eventually(this.status).toMatch(new RegExp(`^Run ${run} (?!running)`));
    return this.status();
  }

  async openDock(name: string) {
    await this.page.getByRole('tab', { name }).click();
    return this.page.getByRole('tabpanel', { name });
  }

  async result(label: string) {
    const table = await this.openDock('Results');
    const heading = this.page.getByRole('rowheader', { name: label, exact: true });
    const cells = table.getByRole('row').filter({ has: heading }).getByRole('cell');
    return { value: Number(await cells.first().innerText()), unit: await cells.last().innerText() };
  }

  /** Clicks at shares of the viewport's width and height. */
  async clickInView(x: number, y: number) {
    const { width, height } = (await this.view().boundingBox())!;
    await this.view().click({ position: { x: x * width, y: y * height } });
  }

  probed = (field: string) =>
    this.labelled('Probe').getByText(field, { exact: true }).locator('+ dd').innerText();

  /** `settle` makes the choices in the item's dialog. */
  async export(item: string, path: string, settle?: (dialog: Locator) => Promise<unknown>) {
    await this.press('Export');
    const pick = () => this.page.getByRole('menuitem').getByText(`${item}…`).click();
    if (['Monitors', 'Case'].includes(item)) await this.chooseFile(path, pick);
    else {
      await pick();
      await settle?.(this.page.getByRole('dialog'));
      await this.chooseFile(path, () => this.press('Export…'));
    }
    await this.page.getByRole('status').getByText(path).waitFor();
  }

  async saveAs(path: string) {
    await this.chooseFile(path, () => this.press('Save'));
    await this.page.getByText('Unsaved', { exact: true }).waitFor({ state: 'detached' });
  }
}
