import type { ParsedRequest } from '../request/decoded.ts'
import type { Reply } from '../response/reply.ts'

/** The default for the `operations` type of openapi-typescript: any name, with nothing known of it. */
export type AnyOperations = Record<string, unknown>

type Method = 'GET' | 'PUT' | 'POST' | 'DELETE' | 'OPTIONS' | 'HEAD' | 'PATCH' | 'TRACE' | 'QUERY'

/** An operationId, or a method and path template such as `'GET /users/{id}'`. */
export type OperationName<Operations> = (keyof Operations & string) | `${Method} /${string}`

export type OperationOf<Operations, Name> = Name extends keyof Operations
  ? Operations[Name]
  : unknown

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : never
type Hundred<First extends string | number> = ToNumber<`${First}${Digit}${Digit}`>
type Exact<Responses> = Extract<keyof Responses, number>
type Ranged<Key> = Key extends `${infer First}XX` ? Hundred<First> : never
type Other<Responses> = Exclude<Hundred<2 | 3 | 4 | 5>, Exact<Responses> | Ranged<keyof Responses>>

type StatusOf<Responses, Key> = Key extends number
  ? Key
  : Key extends 'default'
    ? Other<Responses>
    : Exclude<Ranged<Key>, Exact<Responses>>
type ContentOf<Holder> = Holder extends { content: infer Content }
  ? Content[keyof Content]
  : undefined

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

type Carrying<Body> = Omit<Reply, 'statusCode' | 'body' | 'patch'> & {
  body?: Body
  patch?: Patch<Body>
}

/** A reply whose body has to fit its status. A status that the spec lacks may carry anything. */
export type ReplyFor<Operation> = Operation extends { responses: infer Responses }
  ?
      | {
          [Key in keyof Responses]: { statusCode: StatusOf<Responses, Key> } & Carrying<
            ContentOf<Responses[Key]>
          >
        }[keyof Responses]
      | ({ statusCode?: undefined } & Carrying<
          ContentOf<Responses[SuccessKey<Responses> & keyof Responses]>
        >)
      | ('default' extends keyof Responses
          ? never
          : { statusCode: Other<Responses> } & Carrying<unknown>)
  : Reply

type ParametersOf<Operation, In extends string> = Operation extends {
  parameters: { [Key in In]?: infer Declared }
}
  ? [NonNullable<Declared>] extends [never]
    ? Record<string, unknown>
    : NonNullable<Declared>
  : Record<string, unknown>

type RequestBodyOf<Operation> = Operation extends { requestBody: infer Required }
  ? ContentOf<Required>
  : Operation extends { responses: unknown; requestBody?: infer Optional }
    ? ContentOf<NonNullable<Optional>> | undefined
    : unknown

export type RequestFor<Operation> = ParsedRequest<
  ParametersOf<Operation, 'path'>,
  ParametersOf<Operation, 'query'>,
  RequestBodyOf<Operation>
>

export type BodyFor<Operation> = Operation extends { responses: infer Responses }
  ? ContentOf<Responses[keyof Responses]>
  : unknown

/** The default answer as data, which a handler can return as it is. */
export type ResponseFor<Operation, Status = undefined> = Operation extends {
  responses: infer Responses
}
  ? Status extends undefined
    ? Answered<Responses, SuccessKey<Responses> & keyof Responses>
    : Status extends keyof Responses
      ? Answered<Responses, Status>
      : Answered<Responses, keyof Responses>
  : { statusCode: number; headers: Record<string, string | string[]>; body: unknown }

type Answered<Responses, Key extends keyof Responses> = Key extends unknown
  ? {
      statusCode: StatusOf<Responses, Key>
      headers: Record<string, string | string[]>
      body: ContentOf<Responses[Key]>
    }
  : never
