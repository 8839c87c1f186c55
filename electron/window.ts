import { BrowserWindow, nativeTheme, type WebContents } from 'electron';
import type { MenuCommand } from '../solver/service/desktop.ts';
import { ipcChannels } from './ipc-channels.ts';
import { locations } from './locations.ts';
import { PAGE_ADDRESS } from './page-address.ts';

/** A page that crashes again this soon after a reload is left alone. */
const RELOAD_MILLISECONDS = 10_000;

/** The page stays where it is, opens nothing, and is granted nothing. */
function confine(page: WebContents) {
  page.on('will-navigate', (event) => event.preventDefault());
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.session.setPermissionCheckHandler(() => false);
  page.session.setPermissionRequestHandler((_page, _permission, answer) => answer(false));
  // The spelling checker would download dictionaries.
  page.session.setSpellCheckerLanguages([]);
}

/** Plenum's one window. Its title follows the page's. */
export class MainWindow {
  /** While true, the page decides whether the window closes. */
  isUnsaved = false;
  private isHung = false;
  private lastCrash = 0;

  readonly frame = new BrowserWindow({
    title: 'Plenum',
    icon: locations.icon,
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1f27' : '#f5f6f8',
    webPreferences: {
      preload: locations.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });

  constructor() {
    const page = this.frame.webContents;
    confine(page);
    this.frame.on('close', (event) => {
      // A page that cannot answer must not hold the window open.
      if (!this.isUnsaved || this.isHung) return;
      event.preventDefault();
      this.command('close');
    });
    this.frame.on('unresponsive', () => (this.isHung = true));
    this.frame.on('responsive', () => (this.isHung = false));
    page.on('render-process-gone', (_, { reason }) => {
      if (reason !== 'clean-exit') this.recover();
    });
  }

  load(): Promise<void> {
    return this.frame.loadURL(PAGE_ADDRESS);
  }

  send(channel: string, payload?: unknown): void {
    if (!this.frame.isDestroyed()) this.frame.webContents.send(channel, payload);
  }

  command(command: MenuCommand): void {
    this.send(ipcChannels.command, command);
  }

  close(): void {
    this.isUnsaved = false;
    this.frame.close();
  }

  /** The engine still has the project and its run, so a new page picks up from there. */
  private recover() {
    this.isUnsaved = false;
    this.isHung = false;
    if (this.frame.isDestroyed() || Date.now() - this.lastCrash < RELOAD_MILLISECONDS) return;
    this.lastCrash = Date.now();
    this.frame.reload();
  }
}
