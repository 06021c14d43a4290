// A bar between two panes, which the pointer or the arrow keys move.

const LEAST_PERCENT = 20;
const MOST_PERCENT = 80;
const STEPS: Record<string, number> = { ArrowLeft: -5, ArrowUp: -5, ArrowRight: 5, ArrowDown: 5 };

/** It sets `--split` on the bar's parent. */
export function offerSplitter(bar: HTMLElement, parent: HTMLElement): void {
  const isUpright = bar.getAttribute("aria-orientation") === "vertical";
  const position = () => Number(bar.getAttribute("aria-valuenow"));

  function moveTo(wanted: number): void {
    const percent = Math.min(Math.max(wanted, LEAST_PERCENT), MOST_PERCENT);
    bar.setAttribute("aria-valuenow", percent.toFixed(0));
    parent.style.setProperty("--split", `${percent}%`);
  }

  bar.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    bar.setPointerCapture(event.pointerId);
  });
  bar.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!bar.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = parent.getBoundingClientRect();
    moveTo(100 * (isUpright ? (clientX - left) / width : (clientY - top) / height));
  });
  bar.addEventListener("keydown", ({ key }) => moveTo(position() + (STEPS[key] ?? 0)));
  moveTo(position());
}
