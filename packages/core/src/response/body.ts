import type { DataTarget } from '../data/engine/engine.ts'
import type { Shape } from '../schema/shape.ts'
import type { Format } from './format.ts'
import type { ComposeOptions } from './reply-format.ts'

/** A response's body before it is serialised. */
export interface ResponseBody {
  value: unknown
  /** The value as the spec has written it in the media type. */
  serialised?: string
  mediaType: string
  /** Absent where the reply gave the body. */
  bodyFrom?: 'example' | 'generated'
  /** Whether a string is already written in the media type. */
  isVerbatim: boolean
  /** For a list: the values of a header that describes the page. Undefined for other headers. */
  pageHeader?(name: string, shape: Shape): string[] | undefined
}

/** What the spec's body is wanted for. */
export interface BodyOptions extends ComposeOptions {
  format: Format
  target: DataTarget
}

export const isSuccess = ({ statusCode = 200 }: DataTarget): boolean => statusCode < 300
