export class Emitter<Event> {
  private readonly listeners = new Set<(event: Event) => void>()

  /** Lets a caller skip building an event that nobody would get. */
  get hasListeners(): boolean {
    return this.listeners.size > 0
  }

  /** Returns a function that removes the listener again. */
  subscribe(listener: (event: Event) => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  emit(event: Event): void {
    for (const listener of this.listeners) listener(event)
  }
}
