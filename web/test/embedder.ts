// The page of embedding.test.ts.
import { element } from "../src/terminal/element.ts";
import { Terminal } from "../src/terminal/terminal.ts";

const terminal = new Terminal({
  onInterrupt() {},
  onWaiting() {},
  renderError: (text) =>
    text
      .split(/(\S+:\d+:\d+)/)
      .map((part, index) => (index % 2 === 0 ? part : element("a", { href: "#" }, part))),
});
document.body.append(terminal.element);
terminal.open();
terminal.write("a.nms:1:1 printed\n", "output");
terminal.write("a.nms:1", "error");
setTimeout(() => terminal.write("2:3: wrong\n", "error"), 100);
