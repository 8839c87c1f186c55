<script setup lang="ts">
import { formatCount } from '../../solver/case/display.ts';
import type { MeasuredPreview } from '../../solver/service/measured-preview.ts';

const { preview } = defineProps<{ preview: MeasuredPreview }>();

const isUsed = (column: number) =>
  [preview.choice.argumentColumn, preview.choice.valueColumn].includes(
    String(preview.columns[column].number),
  );
</script>

<template>
  <div class="rows" tabindex="0">
    <table aria-label="Rows of the file">
      <thead>
        <tr>
          <th scope="col" class="muted">Line</th>
          <th
            v-for="({ number, heading }, n) in preview.columns"
            :key="n"
            scope="col"
            :class="{ used: isUsed(n) }"
          >
            {{ heading || `Column ${number}` }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ line, cells }, row) in preview.rows" :key="row">
          <td class="muted">{{ line }}</td>
          <td v-for="(cell, n) in cells" :key="n" :class="{ used: isUsed(n) }">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="preview.rowCount > preview.rows.length" class="help">
      The first {{ preview.rows.length }} of {{ formatCount(preview.rowCount) }} rows.
    </p>
  </div>
</template>

<style scoped>
.rows {
  border: 1px solid var(--line);
  border-radius: var(--radius);
  overflow: auto;
}
table {
  min-width: 100%;
  border-spacing: 0;
  font-size: var(--text-small);
}
th,
td,
p {
  padding: 3px var(--space-2);
  text-align: right;
  white-space: nowrap;
}
th {
  position: sticky;
  top: 0;
  border-bottom: 1px solid var(--line);
  background: var(--chrome);
  font-weight: 600;
}
.used {
  background: var(--accent-wash);
}
</style>
