import { textWidth } from "../../src/draw/text-width.ts";

export const withRole = (picture, role) => picture.shapes.filter((shape) => shape.role === role);
export const texts = (picture) => picture.shapes.filter(({ kind }) => kind === "text").map(({ text }) => text);
const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);

/** The centre and radius of a shape that is one circle. */
export function circleOf({ d }) {
  const [left, y, radius] = numbers(d);
  return { x: left + radius, y, radius };
}

/** The box around a shape made of straight lines. */
export function boxOf({ d }) {
  const [xs, ys] = [0, 1].map((axis) => numbers(d).filter((_, k) => k % 2 === axis));
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

/** The box around a text, turned or not. */
export function textBox({ x, y, text, style: { fontSize, textAnchor, transform } }) {
  const width = textWidth(text, fontSize);
  const left = x - ({ middle: width / 2, end: width }[textAnchor] ?? 0);
  const [degrees, pivotX, pivotY] = transform ? numbers(transform) : [0, 0, 0];
  const [sin, cos] = [Math.sin, Math.cos].map((ratio) => ratio((degrees * Math.PI) / 180));
  const corners = [left, left + width].flatMap((across) =>
    [y - 0.75 * fontSize, y + 0.2 * fontSize].map((down) => {
      const [dx, dy] = [across - pivotX, down - pivotY];
      return `${(pivotX + dx * cos - dy * sin).toFixed(2)} ${(pivotY + dx * sin + dy * cos).toFixed(2)}`;
    }),
  );
  return boxOf({ d: corners.join(" ") });
}

export const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** The texts that reach beyond the picture. */
export function clippedTexts({ width, height, shapes }) {
  const outside = ({ left, right, top, bottom }) => !(left >= 0 && top >= 0 && right <= width && bottom <= height);
  return shapes.filter((shape) => shape.kind === "text" && outside(textBox(shape))).map(({ text }) => text);
}

/** The pairs of level texts that run into each other. */
export function collidingTexts({ shapes }) {
  const level = shapes.filter(({ kind, style }) => kind === "text" && !style.transform);
  const boxes = level.map(textBox);
  return level.flatMap((a, k) =>
    level.flatMap((b, j) => (j < k && overlap(boxes[j], boxes[k]) ? [[a.text, b.text]] : [])),
  );
}
