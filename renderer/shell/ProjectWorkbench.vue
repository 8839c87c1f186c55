<script setup lang="ts">
import { Pane, Splitpanes } from 'splitpanes';
import CaseTree from '../case-tree/CaseTree.vue';
import SettingsPanel from '../settings/SettingsPanel.vue';
import ViewPanel from '../views/ViewPanel.vue';
import DockPanel from './DockPanel.vue';
import MainToolbar from './MainToolbar.vue';
import StatusBar from './StatusBar.vue';

/** Panes are sized in per cent, but the tree and the settings need the same room on any screen. */
const percent = (pixels: number, of: number) => (100 * pixels) / Math.max(of, 3 * pixels);
const [treeSize, settingsSize] = [percent(208, innerWidth), percent(296, innerWidth)];
const dockSize = Math.max(percent(216, innerHeight - 68), 28);
</script>

<template>
  <MainToolbar />
  <main>
    <Splitpanes :maximize-panes="false">
      <Pane :size="treeSize" min-size="8"><CaseTree /></Pane>
      <Pane :size="settingsSize" min-size="10"><SettingsPanel /></Pane>
      <Pane :size="100 - treeSize - settingsSize" min-size="30">
        <Splitpanes horizontal :maximize-panes="false">
          <Pane :size="100 - dockSize" min-size="25"><ViewPanel /></Pane>
          <Pane :size="dockSize" min-size="5"><DockPanel /></Pane>
        </Splitpanes>
      </Pane>
    </Splitpanes>
  </main>
  <StatusBar />
</template>

<style scoped>
main {
  flex: 1;
  min-height: 0;
}
</style>
