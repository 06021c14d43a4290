// The page's shortcuts. Each presses the button that names it in `aria-keyshortcuts`.

function shortcutOf({ ctrlKey, metaKey, altKey, shiftKey, key }: KeyboardEvent): string {
  const held = { Control: ctrlKey || metaKey, Alt: altKey, Shift: shiftKey };
  return [...Object.entries(held).flatMap(([name, isHeld]) => (isHeld ? [name] : [])), key].join(
    "+",
  );
}

export function offerShortcuts(bar: HTMLElement): void {
  function press(event: KeyboardEvent): void {
    const shortcut = shortcutOf(event);
    const button = [...bar.querySelectorAll("button")].find(
      (button) => button.getAttribute("aria-keyshortcuts") === shortcut,
    );
    if (button === undefined || document.querySelector("dialog[open]")) return;
    // Outside the debugger, function keys are the browser's.
    if (button.offsetParent === null && !shortcut.startsWith("Control")) return;
    event.preventDefault();
    event.stopPropagation();
    button.click();
  }
  // Before the editor, which has uses of its own for some of them.
  window.addEventListener("keydown", press, { capture: true });
}
