spec:
  openapi: 3.1.0
  info: { title: Rules, version: 1 }
  servers: [{ url: https://api.test }]
  paths:
    /orders/{id}:
      post:
        parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
        responses:
          200: { content: { application/json: { example: default } } }
          404:
            {
              content:
                { application/json: { examples: { gone: { value: { reason: gone, id: 0 } } } } },
            }
        x-custom-logic:
          type: conditionalResponse
          conditions:
            - rules: [{ field: "lines[1].sku", value: b, caseSensitive: false }]
              response:
                { statusCode: 201, headers: { X-Rule: sku }, body: { big: 12345678901234567890 } }
            - rules: [{ field: user.role, value: admin }]
              response: { body: "Hello {{request.body.user.role}}" }
            - rules: [{ field: upload.name, operator: endsWith, value: .png }]
              response: { body: { size: "{{request.body.upload.size}}" } }
            - rules: [{ location: header, field: X-Tenant, value: acme }]
              response: { headers: { Content-Type: text/csv }, body: "a,b\n" }
            - rules: [{ location: query, field: limit, operator: gt, value: 10 }]
              response: { statusCode: 418 }
            - rules: [{ location: path, field: id, value: 404 }]
              response: { example: gone, patch: { id: "{{request.path.id}}" } }
            - rules: [{ location: query, field: echo, operator: exists }]
              response:
                { headers: { X-Echo: "{{request.query.echo}}" }, body: "{{request.query.echo}}" }
            - rules: [{ location: path, field: id, value: 500 }]
              response: { error: network }
cases:
  - name: a JSON path, with a large integer in the body
    method: POST
    path: /orders/1
    json: { lines: [{ sku: A }, { sku: B }] }
    status: 201
    responseHeaders: { x-rule: sku }
    text: '^\{"big":12345678901234567890\}$'
  - {
      name: a form with brackets,
      method: POST,
      path: /orders/1,
      form: "user[role]=admin",
      body: Hello admin,
    }
  - {
      name: a multipart field,
      method: POST,
      path: /orders/1,
      multipart: { "user[role]": admin },
      body: Hello admin,
    }
  - {
      name: a multipart file,
      method: POST,
      path: /orders/1,
      multipart: { upload: [0, 255, 128] },
      body: { size: 3 },
    }
  - name: a header, and text sent as it is
    method: POST
    path: /orders/1
    headers: { x-tenant: acme }
    responseHeaders: { content-type: text/csv }
    text: '^a,b\n$'
  - {
      name: an undeclared status has an empty object,
      method: POST,
      path: /orders/1?limit=11,
      status: 418,
      body: {},
    }
  - {
      name: an example with a patch,
      method: POST,
      path: /orders/404,
      status: 404,
      body: { reason: gone, id: 404 },
    }
  - name: request text stays text
    method: POST
    path: /orders/1?echo={{faker.person.firstName}}%0D%0AX-Evil:%201
    responseHeaders: { x-echo: "{{faker.person.firstName}} X-Evil: 1", x-evil: null }
    body: "{{faker.person.firstName}}\r\nX-Evil: 1"
  - { name: a network error, method: POST, path: /orders/500, fails: true }
  - { name: no condition holds, method: POST, path: /orders/1?limit=10, json: {}, body: default }
