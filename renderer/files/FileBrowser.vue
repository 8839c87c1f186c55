<script setup lang="ts">
import { ArrowUp, File, Folder } from '@lucide/vue';
import type { FileRequest } from '../../solver/service/desktop.ts';
import ActionButton from '../controls/ActionButton.vue';
import EmptyState from '../controls/EmptyState.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { useFileBrowser } from './use-file-browser.ts';

const { request, answer } = defineProps<{
  request: FileRequest;
  answer: (path: string | null) => void;
}>();

const { folder, name, filter, failure, entries, enter, resolve } = useFileBrowser(request);

async function submit() {
  const path = await resolve();
  if (path !== undefined) answer(path);
}
</script>

<template>
  <ModalDialog :title="request.title" @cancel="answer(null)">
    <div class="line">
      <ActionButton
        label="Up one folder"
        :icon="ArrowUp"
        is-compact
        :blocker="folder?.parent ? undefined : 'This is the top folder.'"
        @click="enter(folder?.parent)"
      />
      <span class="clipped muted" :title="folder?.path">{{ folder?.path }}</span>
    </div>
    <div class="listing">
      <ul v-if="entries.length > 0" class="scrolling" aria-label="Files">
        <li v-for="entry in entries" :key="entry.path">
          <button
            type="button"
            class="line entry"
            :aria-current="entry.name === name"
            @click="entry.isFolder ? enter(entry.path) : (name = entry.name)"
            @dblclick="!entry.isFolder && submit()"
          >
            <component :is="entry.isFolder ? Folder : File" class="muted" />
            <span class="clipped">{{ entry.name }}</span>
          </button>
        </li>
      </ul>
      <EmptyState v-else-if="folder" title="No matching files here"
        >Go up a folder, or type a name or a path below.</EmptyState
      >
    </div>
    <div class="line">
      <label for="file-name">File name</label>
      <input
        id="file-name"
        v-model="name"
        class="spacer"
        type="text"
        autofocus
        autocomplete="off"
        spellcheck="false"
        @keydown.enter.prevent="submit"
      />
      <select v-if="request.filters.length > 1" v-model="filter" aria-label="File type">
        <option v-for="option in request.filters" :key="option.name" :value="option">
          {{ option.name }}
        </option>
      </select>
    </div>
    <p v-if="failure" class="error" role="alert">{{ failure }}</p>
    <template #actions>
      <ActionButton
        :label="request.action === 'open' ? 'Open' : 'Save'"
        look="accented"
        :blocker="name.trim() ? undefined : 'Choose a file or type its name.'"
        @click="submit"
      />
    </template>
  </ModalDialog>
</template>

<style scoped>
.line {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  min-width: 0;
}
.listing {
  display: flex;
  width: 600px;
  height: min(300px, 45vh);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}
.entry {
  width: 100%;
  height: var(--control-height);
  padding: 0 var(--space-2);
}
.entry:hover {
  background: var(--hover);
}
.entry[aria-current='true'] {
  background: var(--accent-wash);
}
</style>
