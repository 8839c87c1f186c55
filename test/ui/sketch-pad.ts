// The sketcher, worked in millimetres as its rulers show them.
import type { Workbench } from './workbench.ts';

type Place = [x: number, y: number];

export class SketchPad {
  readonly bench: Workbench;

  constructor(bench: Workbench) {
    this.bench = bench;
  }

  private async pixelOf([x, y]: Place): Promise<Place> {
    const ticks = await this.bench.page.locator('svg.scales g').evaluateAll((marks) =>
      marks.map((mark) => {
        const { e, f } = (mark as SVGGElement).getScreenCTM()!;
        const isAlongX = mark.querySelector('[text-anchor=middle]') !== null;
        return { pixel: isAlongX ? e : f, value: Number(mark.textContent), isAlongX };
      }),
    );
    const [first, second] = ticks.filter(({ isAlongX }) => isAlongX);
    const top = ticks.at(-1)!;
    const zoom = (second.pixel - first.pixel) / (second.value - first.value);
    return [first.pixel + (x - first.value) * zoom, top.pixel - (y - top.value) * zoom];
  }

  async click(place: Place) {
    await this.bench.page.mouse.click(...(await this.pixelOf(place)));
  }

  /** Turns the wheel over the origin until the view is about this high. */
  async zoomTo(height: number) {
    const { mouse } = this.bench.page;
    const box = (await this.bench.view().boundingBox())!;
    const origin = await this.pixelOf([0, 0]);
    await mouse.move(...origin);
    while (origin[1] - (await this.pixelOf([0, height]))[1] < box.height)
      await mouse.wheel(0, -200);
  }

  async draw(tool: string, ...places: Place[]) {
    await this.bench.press(tool);
    for (const place of places) await this.click(place);
  }

  async drag(from: Place, to: Place) {
    const { mouse } = this.bench.page;
    await mouse.move(...(await this.pixelOf(from)));
    await mouse.down();
    await mouse.move(...(await this.pixelOf(to)), { steps: 3 });
    await mouse.up();
  }

  dimension = (label: string) => this.bench.button(`${label} dimension`);

  async typeDimension(label: string, text: string) {
    await this.dimension(label).click();
    await this.bench.page.keyboard.type(`${text}\n`);
  }

  async nameEdge(place: Place, name: string, condition: string) {
    const bar = this.bench.labelled('Selected edge');
    await this.click(place);
    await bar.getByRole('combobox', { name: 'Boundary' }).fill(name);
    await this.bench.page.keyboard.press('Enter');
    await bar.getByLabel('Condition').selectOption({ label: condition });
    await this.bench.page.getByRole('treeitem', { selected: true }).getByText(condition).waitFor();
  }

  /** In the solution, on the axis. */
  async probe(x: number) {
    const { x: left, height } = (await this.bench.view().boundingBox())!;
    const [pixel] = await this.pixelOf([x, 0]);
    await this.bench.view().click({ position: { x: pixel - left, y: height / 2 - 2 } });
  }
}
