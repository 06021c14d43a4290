/** Something that happens, for any number of listeners. */
export class Signal<Details extends unknown[] = []> {
  readonly #listeners: ((...details: Details) => void)[] = [];

  listen(listener: (...details: Details) => void): void {
    this.#listeners.push(listener);
  }

  raise(...details: Details): void {
    for (const listener of this.#listeners) listener(...details);
  }
}
