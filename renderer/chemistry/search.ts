/** Those whose name or note holds the text, with names that are it or start with it first. */
export function matching<Item extends { name: string }>(
  items: Item[],
  text: string,
  noteOf: (item: Item) => string,
): Item[] {
  const wanted = text.trim().toLowerCase();
  if (!wanted) return items;
  const rankOf = (item: Item) => {
    const name = item.name.toLowerCase();
    const tests = [name === wanted, name.startsWith(wanted), name.includes(wanted)];
    return [...tests, noteOf(item).toLowerCase().includes(wanted)].indexOf(true);
  };
  return items
    .map((item) => ({ item, rank: rankOf(item) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
