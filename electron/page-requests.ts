// Answers the preload. Only the top frame of Plenum's own page is heard.
import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import type { FileRequest } from '../solver/service/desktop.ts';
import { chooseFile, showFile } from './dialogs.ts';
import type { EngineClient } from './engine-client.ts';
import { ipcChannels } from './ipc-channels.ts';
import { isOwnPage } from './page-address.ts';
import type { MainWindow } from './window.ts';

const fileRequest = z.object({
  action: z.enum(['open', 'save']),
  title: z.string(),
  suggestion: z.string().optional(),
  filters: z.array(z.object({ name: z.string(), extensions: z.array(z.string()) })),
}) satisfies z.ZodType<FileRequest>;

export function answerPage(window: MainWindow, engine: EngineClient): void {
  const page = window.frame.webContents;
  const isFromPage = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent) =>
    sender === page && senderFrame === page.mainFrame && isOwnPage(senderFrame.url);

  function answer(channel: string, reply: (...payload: unknown[]) => Promise<unknown>) {
    ipcMain.handle(channel, (event, ...payload: unknown[]) => {
      if (!isFromPage(event)) throw new Error(`${channel} is for Plenum's own page.`);
      return reply(...payload);
    });
  }

  function hear(channel: string, act: (payload: unknown) => void) {
    ipcMain.on(channel, (event, payload: unknown) => {
      if (isFromPage(event)) act(payload);
    });
  }

  // The engine checks the channel and the request against the contract.
  answer(ipcChannels.call, (channel, request) => engine.call(String(channel), request));
  answer(ipcChannels.chooseFile, (request) => chooseFile(window.frame, fileRequest.parse(request)));
  hear(ipcChannels.showFile, (path) => void showFile(window.frame, String(path)));
  hear(ipcChannels.setUnsaved, (isUnsaved) => (window.isUnsaved = isUnsaved === true));
  hear(ipcChannels.closeWindow, () => window.close());
}
