// The main process: one window, one engine, and the messages between them.
import { resolve } from 'node:path';
import { app, dialog, Menu } from 'electron';
import { problemText } from '../solver/case/problem.ts';
import { EngineClient } from './engine-client.ts';
import { ipcChannels } from './ipc-channels.ts';
import { locations } from './locations.ts';
import { menuTemplate } from './menu.ts';
import { answerPage } from './page-requests.ts';
import { declarePageScheme, servePage } from './page-server.ts';
import { MainWindow } from './window.ts';

/** Chromium's switches may stand anywhere. In a checkout the first other word names the app. */
function projectOnCommandLine() {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'));
  const path = words.at(app.isPackaged ? 0 : 1);
  return path && resolve(path);
}

function startEngine(window: MainWindow) {
  const engine = new EngineClient({
    node: locations.node,
    script: locations.engine,
    project: projectOnCommandLine(),
    onEvent(event) {
      window.send(ipcChannels.event, event);
    },
    onRestart() {
      window.send(ipcChannels.engineRestart);
    },
    onGiveUp(problem) {
      dialog.showErrorBox('Plenum', problemText(problem));
    },
  });
  app.on('will-quit', (event) => {
    event.preventDefault();
    void engine.stop().then(() => app.exit());
  });
  return engine;
}

async function openWindow() {
  servePage(locations.renderer);
  const window = new MainWindow();
  answerPage(window, startEngine(window));
  const menu = menuTemplate((command) => window.command(command));
  Menu.setApplicationMenu(Menu.buildFromTemplate(menu));
  app.setAboutPanelOptions({
    applicationName: 'Plenum',
    applicationVersion: app.getVersion(),
    copyright: 'The Plenum authors. MIT licence.',
    iconPath: locations.icon,
  });
  await window.load();
}

// Without a graphics card the views need software WebGL. Chromium calls that unsafe for pages from
// the web, and this window shows none.
app.commandLine.appendSwitch('enable-unsafe-swiftshader');
declarePageScheme();
app.on('window-all-closed', () => {
  app.quit();
});
app.whenReady().then(openWindow).catch(console.error);
