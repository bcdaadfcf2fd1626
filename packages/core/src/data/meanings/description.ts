import { asString } from '../../json/values.ts'
import type { Shape } from '../../schema/shape.ts'
import type { Place } from '../engine/run.ts'

/** Only this much of a description is read, which bounds the time that any pattern can take. */
const MAX_LENGTH = 400
const MARKDOWN_LINK_TARGET = /\]\([^()\s]{0,200}\)/g
/** Values are set in code or in bold. */
const EMPHASIS_TAG = /<\/?(code|strong|b)>/g
const HTML_TAG = /<\/?[a-z]{1,8} ?\/?>/g

/** The shape that describes a value: its own or, for an item without a description, its list's. */
export function describedShape(shape: Shape, { isListItem, owner, name }: Place): Shape {
  if (!isListItem || shape.get('description') !== undefined) return shape
  return owner?.declares(name) ? owner.property(name) : shape
}

/** The start of a shape's description, without links and HTML. */
export function getDescription(shape: Shape): string {
  return (asString(shape.get('description')) ?? '')
    .slice(0, MAX_LENGTH)
    .replace(MARKDOWN_LINK_TARGET, '')
    .replace(EMPHASIS_TAG, '`')
    .replaceAll('<li>', '\n- ')
    .replace(HTML_TAG, ' ')
    .replaceAll('&quot;', '"')
    .replaceAll('**', '')
    .replaceAll('[', '')
}
