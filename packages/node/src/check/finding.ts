/** Notes a mistake at a pointer into the spec. `kind` is a stable name for tools. */
export type Report = (kind: string, pointer: string, text: string) => void
