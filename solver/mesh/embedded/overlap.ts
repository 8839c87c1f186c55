// The area that two cells share, by clipping one against the other's triangles (Sutherland and Hodgman 1974).

/** x and y of each corner in turn, anticlockwise. */
export type Polygon = number[];

/** Its area, or the volume of its ring about the x axis. Negative if it runs clockwise. */
export function measureOf(polygon: Polygon, isAxisymmetric: boolean): number {
  const [x0, y0] = polygon;
  let total = 0;
  for (let at = 2; at + 3 < polygon.length; at += 2) {
    const area =
      0.5 *
      ((polygon[at] - x0) * (polygon[at + 3] - y0) -
        (polygon[at + 1] - y0) * (polygon[at + 2] - x0));
    total += isAxisymmetric
      ? (area * 2 * Math.PI * (y0 + polygon[at + 1] + polygon[at + 3])) / 3
      : area;
  }
  return total;
}

/** The part to the left of the line from corner a to corner b of `edges`. */
function leftOf(polygon: Polygon, edges: Polygon, a: number, b: number): Polygon {
  const [x0, y0] = [edges[2 * a], edges[2 * a + 1]];
  const [dx, dy] = [edges[2 * b] - x0, edges[2 * b + 1] - y0];
  const kept: Polygon = [];
  let lastX = polygon[polygon.length - 2];
  let lastY = polygon[polygon.length - 1];
  let lastSide = dx * (lastY - y0) - dy * (lastX - x0);
  for (let at = 0; at < polygon.length; at += 2) {
    const x = polygon[at];
    const y = polygon[at + 1];
    const side = dx * (y - y0) - dy * (x - x0);
    if (side >= 0 !== lastSide >= 0) {
      const share = lastSide / (lastSide - side);
      kept.push(lastX + share * (x - lastX), lastY + share * (y - lastY));
    }
    if (side >= 0) kept.push(x, y);
    lastX = x;
    lastY = y;
    lastSide = side;
  }
  return kept;
}

/** A quadrilateral is the sum of two signed triangles, whether it is convex or not. */
export function overlapOf(
  polygon: Polygon,
  quadrilateral: Polygon,
  isAxisymmetric: boolean,
): number {
  const [x0, y0] = quadrilateral;
  let total = 0;
  for (let n = 1; n <= 2; n++) {
    const turn =
      (quadrilateral[2 * n] - x0) * (quadrilateral[2 * n + 3] - y0) -
      (quadrilateral[2 * n + 1] - y0) * (quadrilateral[2 * n + 2] - x0);
    if (turn === 0) continue;
    const [b, c] = turn > 0 ? [n, n + 1] : [n + 1, n];
    const part = leftOf(
      leftOf(leftOf(polygon, quadrilateral, 0, b), quadrilateral, b, c),
      quadrilateral,
      c,
      0,
    );
    total += Math.sign(turn) * measureOf(part, isAxisymmetric);
  }
  return total;
}
