// Keeps labels off each other, and off the marks that say what is blocked.

const IN_ORDER_OF_NEED = [".authority-name", ".train-name", "[data-pick] text", "text"];
const NUDGES = [0, -12, 12, -24, 24];

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** @typedef {{left: number, right: number, top: number, bottom: number}} Box */

/** @type {(element: Element, name: string) => number} */
const numberIn = (element, name) => Number(element.getAttribute(name));

/**
 * Moves each label up or down to where it is clear. One that fits nowhere goes, and is left to its shape's title.
 * @template {SVGElement} E
 * @param {E} drawing not yet on the page, so nothing in it can be measured there
 */
export function spread(drawing) {
  /** @type {Box[]} */
  const taken = [...drawing.querySelectorAll("circle.block, circle.alarm")].map((mark) => {
    const [x, y, r] = ["cx", "cy", "r"].map((name) => numberIn(mark, name));
    return { left: x - r, right: x + r, top: y - r, bottom: y + r };
  });
  for (const label of new Set(IN_ORDER_OF_NEED.flatMap((selector) => [...drawing.querySelectorAll(selector)]))) {
    ruler.font = `${label.matches(".name, .authority-name, .train-name") ? "bold 12px" : "11px"} system-ui, sans-serif`;
    const { width } = ruler.measureText(label.textContent ?? "");
    const anchor = label.getAttribute("text-anchor");
    const left = numberIn(label, "x") - (anchor === "end" ? width : anchor === "start" ? 0 : width / 2);
    const clear = (label.matches(".fixed") ? [0] : NUDGES)
      .map((nudge) => ({
        left: left - 1,
        right: left + width + 1,
        top: numberIn(label, "y") + nudge - 9,
        bottom: numberIn(label, "y") + nudge + 2,
      }))
      .find(
        (box) =>
          !taken.some(
            (other) =>
              box.left < other.right && other.left < box.right && box.top < other.bottom && other.top < box.bottom,
          ),
      );
    if (clear) {
      taken.push(clear);
      label.setAttribute("y", String(clear.bottom - 2));
    } else label.remove();
  }
  return drawing;
}
