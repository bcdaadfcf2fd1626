spec:
  openapi: 3.1.0
  info: { title: Responses, version: 1 }
  paths:
    /users/{id}:
      get:
        responses:
          200:
            headers:
              X-Rate-Limit: { schema: { type: integer, minimum: 60, maximum: 60 } }
            content:
              application/xml: { schema: { $ref: "#/components/schemas/User" } }
              application/json: { schema: { $ref: "#/components/schemas/User" } }
          404:
            content:
              application/json:
                schema: { properties: { code: { const: generated } } }
                examples: { first: { value: { code: one } }, second: { value: { code: two } } }
          5XX: { content: { text/plain: { example: Out of order } } }
      delete:
        responses: { 204: { headers: { X-Deleted: { example: "yes" } } } }
    /events:
      get:
        responses:
          {
            default:
              { content: { text/event-stream: { schema: { properties: { n: { const: 1 } } } } } },
          }
    /logo:
      get:
        responses: { 2XX: { content: { image/*: {} } } }
  components:
    schemas:
      User:
        properties:
          id: { type: integer, xml: { attribute: true } }
          fullName: { type: string }
          avatarUrl: { type: string, format: uri }
          code: { type: string, pattern: '^[A-Z]{2}\d{4}$' }
          balance: { type: number }
          createdAt: { type: string, format: date-time }
          born: { type: string, x-faker: date.birthdate }
          tags: { type: array, items: { type: string } }
cases:
  - name: generated data agrees with the path
    path: /users/42
    responseHeaders: { content-type: application/json, x-rate-limit: "60" }
    text: '^\{"id":42,"fullName":"\w'
  - name: XML on request
    path: /users/42
    headers: { accept: "application/json; q=0.5, application/xml" }
    responseHeaders: { content-type: application/xml }
    text: '<User id="42"><fullName>'
  - { name: nothing acceptable, path: /users/42, headers: { accept: text/html }, status: 406 }
  - {
      name: Prefer a code,
      path: /users/1,
      headers: { prefer: code=404 },
      status: 404,
      body: { code: one },
    }
  - {
      name: Prefer statusCode,
      path: /users/1,
      headers: { prefer: statusCode=404 },
      status: 404,
      body: { code: one },
    }
  - {
      name: Prefer an example,
      path: /users/1,
      headers: { prefer: example=second },
      status: 404,
      body: { code: two },
    }
  - {
      name: Prefer dynamic,
      path: "/users/1?__code=404&__dynamic=true",
      status: 404,
      body: { code: generated },
    }
  - { name: a code in a range, path: /users/1?__code=503, status: 503, text: ^Out of order$ }
  - {
      name: an unknown code,
      path: /users/1?__code=400,
      status: 404,
      text: '"available":\["200","404","5XX"\]',
    }
  - {
      name: an unknown example,
      path: /users/1?__example=x,
      status: 404,
      text: '"available":\["first","second"\]',
    }
  - name: no body and no 406
    method: DELETE
    path: /users/1
    headers: { accept: text/html }
    status: 204
    responseHeaders: { x-deleted: "yes" }
    text: ^$
  - { name: an event stream, path: /events, text: '^data: \{"n":1\}\n\n' }
  - { name: an image, path: /logo, responseHeaders: { content-type: image/png }, text: PNG }
