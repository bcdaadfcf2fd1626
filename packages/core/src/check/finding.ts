import type { Problem } from '../diagnostics/error.ts'

/** One mistake that `specmock check` reports. */
export type Finding = Omit<Problem, 'code'> & { code: string }

/** Notes a mistake at a pointer into the spec. `code` is a stable name for tools. */
export type Report = (code: string, pointer: string, text: string) => void
