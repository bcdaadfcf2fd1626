import { Emitter } from '../runtime/emitter.ts'
import type { OperationNode } from '../spec/operation.ts'
import type { CallRecord } from './call-record.ts'

/** A thousand bodies of the largest allowed size would use up the heap. */
const MAX_BYTES = 64 * 1024 * 1024

function sizeOf({ request, response }: CallRecord): number {
  const payload = response?.payload
  const hasLength = typeof payload === 'string' || ArrayBuffer.isView(payload)
  return (request.body?.size ?? 0) + (hasLength ? payload.length : 0)
}

/** The latest calls, oldest first. */
export class Journal {
  readonly changes = new Emitter<CallRecord>()
  private readonly records: CallRecord[] = []
  private readonly capacity: number
  private bytes = 0

  constructor(capacity: number) {
    this.capacity = capacity
  }

  add(record: CallRecord): void {
    this.records.push(record)
    if (this.records.length > this.capacity) this.dropOldest()
  }

  private dropOldest(): void {
    this.bytes -= this.records.shift()?.bytes ?? 0
  }

  /** Call this when a record gets its response, and again whenever its state changes. */
  changed(record: CallRecord): void {
    if (record.bytes === undefined && record.isDecided) {
      const isKept = record.id >= (this.records[0]?.id ?? Infinity)
      record.bytes = isKept ? sizeOf(record) : 0
      this.bytes += record.bytes
      while (this.bytes > MAX_BYTES && this.records.length > 1) this.dropOldest()
    }
    this.changes.emit(record)
  }

  /** All records, or those of some operations. */
  list(nodes?: readonly OperationNode[]): CallRecord[] {
    if (!nodes) return [...this.records]
    return this.records.filter(({ request }) => request.node && nodes.includes(request.node))
  }
}
