import type { Reply } from '../response/reply.ts'
import type { PatternTest } from '../schema/pattern.ts'

export const LOCATIONS = ['body', 'header', 'query', 'path', 'cookie'] as const
export const OPERATORS = [
  'eq',
  'ne',
  'lt',
  'lte',
  'gt',
  'gte',
  'match',
  'in',
  'contains',
  'startsWith',
  'endsWith',
  'regex',
  'exists',
] as const
export const ARRAY_OPERATORS = ['contains', 'any', 'all', 'indexOf'] as const
export const GROUP_TYPES = ['and', 'or'] as const

export type Operator = (typeof OPERATORS)[number]

export const isUpperBound = (operator: Operator): boolean => operator === 'lt' || operator === 'lte'
export const isLowerBound = (operator: Operator): boolean => operator === 'gt' || operator === 'gte'

export interface Comparison {
  kind: 'comparison'
  location: (typeof LOCATIONS)[number]
  field: string
  operator: Operator
  value: unknown
  caseSensitive: boolean
  not: boolean
  arrayOperator?: (typeof ARRAY_OPERATORS)[number]
  index?: number
  regex?: PatternTest
  pointer: string
}

export interface Group {
  kind: 'group'
  type: (typeof GROUP_TYPES)[number]
  rules: Rule[]
  not: boolean
  pointer: string
}

export type Rule = Comparison | Group

export interface Condition {
  /** Its `name`, or else its position: `condition 2`. */
  name: string
  scenario?: string
  group: Group
  /** One response, or a sequence whose last entry repeats. */
  responses: {
    reply: Reply
    pointer: string
    /** For a reply with only headers: that reply without the 200 that it has by default. */
    overStore?: Reply
  }[]
  pointer: string
}

/** Why one rule held or did not. */
export interface ComparisonResult {
  kind: 'comparison'
  holds: boolean
  not: boolean
  location: Comparison['location']
  field: string
  operator: Operator
  arrayOperator?: Comparison['arrayOperator']
  index?: number
  expected: unknown
  /** Undefined where the request has no such field. */
  actual: unknown
}

export interface GroupResult {
  kind: 'group'
  holds: boolean
  not: boolean
  type: Group['type']
  rules: RuleResult[]
}

export type RuleResult = ComparisonResult | GroupResult

export interface ConditionResult {
  name: string
  holds: boolean
  not: boolean
  type: Group['type']
  /** Present where the condition is limited to a scenario. */
  scenario?: { expected: string; actual: string | undefined }
  rules: RuleResult[]
}
