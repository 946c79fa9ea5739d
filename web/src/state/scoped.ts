import { signal } from "@preact/signals";

/** A signal that falls back to its first value whenever what it refers to is replaced. */
export class Scoped<T> {
  private readonly held = signal<{ scope: unknown; value: T } | null>(null);

  constructor(
    private readonly scope: () => unknown,
    private readonly initial: T,
  ) {}

  get value(): T {
    const held = this.held.value;
    return held && held.scope === this.scope() ? held.value : this.initial;
  }

  set value(value: T) {
    this.held.value = { scope: this.scope(), value };
  }
}
