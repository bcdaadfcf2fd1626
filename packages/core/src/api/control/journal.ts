import type { Limits } from '../../diagnostics/limits.ts'
import { Emitter } from '../../runtime/emitter.ts'
import type { OperationNode } from '../../spec/operation.ts'
import type { CallRecord } from './call-record.ts'

/** A thousand bodies of the largest allowed size would use up the heap. */
const MAX_BYTES = 64 * 1024 * 1024
/** So few fill no heap, however low `limits.values` is. */
const MIN_VALUES = 100_000

function measureCall({ request, response }: CallRecord): number {
  const payload = response?.payload
  const hasLength = typeof payload === 'string' || ArrayBuffer.isView(payload)
  return (request.body?.size ?? 0) + (hasLength ? payload.length : 0)
}

/** The latest calls, oldest first. */
export class Journal {
  readonly changes = new Emitter<CallRecord>()
  private readonly records: CallRecord[] = []
  private readonly capacity: number
  private readonly maxValues: number
  private bytes = 0
  private values = 0

  constructor({ journal, values }: Limits) {
    this.capacity = journal
    this.maxValues = Math.max(values, MIN_VALUES)
  }

  add(record: CallRecord): void {
    this.records.push(record)
    if (this.records.length > this.capacity) this.dropOldest()
  }

  private setWeight(record: CallRecord, bytes: number, values: number): void {
    this.bytes += bytes - (record.weight?.bytes ?? 0)
    this.values += values - (record.weight?.values ?? 0)
    record.weight = { bytes, values }
  }

  private dropOldest(): void {
    this.setWeight(this.records.shift() as CallRecord, 0, 0)
  }

  private get isOverweight(): boolean {
    return this.bytes > MAX_BYTES || this.values > this.maxValues
  }

  /** Call this when a record gets its response, and again whenever its state changes. */
  changed(record: CallRecord): void {
    const isKept = record.id >= (this.records[0]?.id ?? Infinity)
    if (isKept && record.isDecided) {
      this.setWeight(record, measureCall(record), record.request.body?.values ?? 0)
      while (this.isOverweight && this.records.length > 1) this.dropOldest()
    }
    this.changes.emit(record)
  }

  /** All records, or those of some operations. */
  list(nodes?: readonly OperationNode[]): CallRecord[] {
    if (!nodes) return [...this.records]
    return this.records.filter(({ request }) => request.node && nodes.includes(request.node))
  }
}
