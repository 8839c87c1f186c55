import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { errorAt, InputError, suggestName } from '../case/problem.ts';
import { parseCaseText } from '../case/yaml.ts';
import { resourcePath } from '../runtime/installation.ts';
import type { TemplateCard } from './messages.ts';

/** The names of the YAML files in a folder of resources. */
export const resourceNames = (folder: string) =>
  readdirSync(resourcePath(folder))
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => basename(file, '.yaml'))
    .sort();

/** In the order of the gallery, which `gallery.txt` lists; any others follow. */
export function templateNames(): string[] {
  const listed = readFileSync(resourcePath('templates', 'gallery.txt'), 'utf8').trim().split(/\s+/);
  return [...new Set([...listed, ...resourceNames('templates')])];
}

export function templateText(name: string): string {
  const names = templateNames();
  if (names.includes(name)) return readFileSync(resourcePath('templates', `${name}.yaml`), 'utf8');
  throw new InputError(
    errorAt(name, 'case/unknown-template', 'There is no such template.', suggestName(name, names)),
  );
}

export const templateDocument = (name: string) => parseCaseText(templateText(name), name).document;

export function templateCard(name: string): TemplateCard {
  const { title, description } = templateDocument(name);
  const path = resourcePath('templates', `${name}.png`);
  const picture = existsSync(path) ? new Uint8Array(readFileSync(path)) : undefined;
  return { name, title: String(title), description: String(description), picture };
}
