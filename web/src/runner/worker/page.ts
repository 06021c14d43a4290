// The worker's line to the page.
import type { Answers, Report, Start } from "../protocol.ts";

function nextMessage<Message>(): Promise<Message> {
  return new Promise((resolve) => {
    self.addEventListener("message", ({ data }) => resolve(data), { once: true });
  });
}

export function started(): Promise<Start> {
  return nextMessage();
}

export function tell(report: Report): void {
  self.postMessage(report);
}

export function ask<Question extends keyof Answers>(
  question: Question,
): Promise<Answers[Question]> {
  tell({ type: "ask", question });
  return nextMessage();
}
