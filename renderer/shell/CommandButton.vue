<script setup lang="ts">
import { computed } from 'vue';
import ActionButton from '../controls/ActionButton.vue';
import { useCommandStore, type CommandName } from './commands.ts';
import { shortcutOf } from './shortcuts.ts';
import { withAside } from './wording.ts';

const { name } = defineProps<{ name: CommandName }>();

const commands = useCommandStore();
const label = computed(() => commands.labelOf(name));
</script>

<template>
  <ActionButton
    :label
    :hint="withAside(label, shortcutOf(name))"
    :blocker="commands.blockerOf(name)"
    is-rechecked
    @click="commands.perform(name)"
  />
</template>
