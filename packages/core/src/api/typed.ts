import type { ParsedRequest } from '../request/decoded.ts'
import type { Reply } from '../response/reply.ts'

/** Stands in for openapi-typescript's `operations` type: any name, with unknown types. */
export type AnyOperations = Record<string, unknown>

type Method = 'GET' | 'PUT' | 'POST' | 'DELETE' | 'OPTIONS' | 'HEAD' | 'PATCH' | 'TRACE' | 'QUERY'

/** An operationId, or a method and path template such as `'GET /users/{id}'`. */
export type OperationName<Operations> = (keyof Operations & string) | `${Method} /${string}`

export type OperationOf<Operations, Name> = Name extends keyof Operations
  ? Operations[Name]
  : unknown

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : never
/** The statuses that start with a digit: 200 to 299 for 2. */
type Hundred<First extends string | number> = ToNumber<`${First}${Digit}${Digit}`>
type ExactStatus<Responses> = Extract<keyof Responses, number>
type RangeStatus<Key> = Key extends `${infer First}XX` ? Hundred<First> : never
type UndeclaredStatus<Responses> = Exclude<
  Hundred<2 | 3 | 4 | 5>,
  ExactStatus<Responses> | RangeStatus<keyof Responses>
>

/** The statuses that a key of `responses` stands for. */
type StatusOf<Responses, Key> = Key extends number
  ? Key
  : Key extends 'default'
    ? UndeclaredStatus<Responses>
    : Exclude<RangeStatus<Key>, ExactStatus<Responses>>
type BodyOf<Holder> = Holder extends { content: infer Content } ? Content[keyof Content] : undefined

/** The key of the response that answers by default. */
type SuccessKey<Responses> = 200 extends keyof Responses
  ? 200
  : [Extract<keyof Responses, Hundred<2> | '2XX'>] extends [never]
    ? keyof Responses
    : Extract<keyof Responses, Hundred<2> | '2XX'>

type Patch<Body> = unknown extends Body
  ? unknown
  : Body extends readonly (infer Item)[]
    ? Patch<Item> | Record<number, Patch<Item>>
    : Body extends object
      ? { [Key in keyof Body]?: Patch<Body[Key]> | Body[Key] }
      : Body

type ReplyWithBody<Body> = Omit<Reply, 'statusCode' | 'body' | 'patch'> & {
  body?: Body
  patch?: Patch<Body>
}

/** A reply whose body has to fit its status. A status that the spec lacks may carry anything. */
export type ReplyFor<Operation> = Operation extends { responses: infer Responses }
  ?
      | {
          [Key in keyof Responses]: { statusCode: StatusOf<Responses, Key> } & ReplyWithBody<
            BodyOf<Responses[Key]>
          >
        }[keyof Responses]
      | ({ statusCode?: undefined } & ReplyWithBody<
          BodyOf<Responses[SuccessKey<Responses> & keyof Responses]>
        >)
      | ('default' extends keyof Responses
          ? never
          : { statusCode: UndeclaredStatus<Responses> } & ReplyWithBody<unknown>)
  : Reply

type ParametersOf<Operation, In extends string> = Operation extends {
  parameters: { [Key in In]?: infer Declared }
}
  ? [NonNullable<Declared>] extends [never]
    ? Record<string, unknown>
    : NonNullable<Declared>
  : Record<string, unknown>

type RequestBodyOf<Operation> = Operation extends { requestBody: infer Required }
  ? BodyOf<Required>
  : Operation extends { responses: unknown; requestBody?: infer Optional }
    ? BodyOf<NonNullable<Optional>> | undefined
    : unknown

export type RequestFor<Operation> = ParsedRequest<
  ParametersOf<Operation, 'path'>,
  ParametersOf<Operation, 'query'>,
  RequestBodyOf<Operation>
>

export type BodyFor<Operation> = Operation extends { responses: infer Responses }
  ? BodyOf<Responses[keyof Responses]>
  : unknown

/** The default answer as data, which a handler can return as it is. */
export type ResponseFor<Operation, Status = undefined> = Operation extends {
  responses: infer Responses
}
  ? Status extends undefined
    ? ResponseAt<Responses, SuccessKey<Responses> & keyof Responses>
    : Status extends keyof Responses
      ? ResponseAt<Responses, Status>
      : ResponseAt<Responses, keyof Responses>
  : { statusCode: number; headers: Record<string, string | string[]>; body: unknown }

type ResponseAt<Responses, Key extends keyof Responses> = Key extends unknown
  ? {
      statusCode: StatusOf<Responses, Key>
      headers: Record<string, string | string[]>
      body: BodyOf<Responses[Key]>
    }
  : never
