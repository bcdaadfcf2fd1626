spec:
  openapi: 3.0.3
  info: { title: Routing, version: 1 }
  servers: [{ url: https://api.test/v1/ }]
  x-echo: &echo
    get:
      responses: { 200: { description: OK } }
      x-custom-logic:
        conditions: [{ response: { body: "{{request.path}}" } }]
  paths:
    /users/{id}: *echo
    /users/me:
      get: { responses: { 200: { content: { application/json: { example: me } } } } }
    /jobs/{id}: *echo
    /jobs/{job}:cancel: *echo
    /things:batch: *echo
    /report.{ext}: *echo
    /files/{name}.{ext}: *echo
    /pets/{pet-id}: *echo
    /Items({id}): *echo
    /$metadata/*: *echo
    /größe/{名前}: *echo
    /slash:
      get: { responses: { 200: { content: { application/json: { example: without } } } } }
    /slash/:
      get: { responses: { 200: { content: { application/json: { example: with } } } } }
cases:
  - { name: a literal declared after a parameter wins, path: /v1/users/me, body: me }
  - { name: a parameter, path: /v1/users/7, body: { id: "7" } }
  - { name: a custom verb, path: "/v1/jobs/9:cancel", body: { job: "9" } }
  - { name: another verb is part of the id, path: "/v1/jobs/9:run", body: { id: "9:run" } }
  - { name: a colon is literal, path: "/v1/things:batch", body: {} }
  - { name: an extension, path: /v1/report.csv, body: { ext: csv } }
  - { name: two parameters in a segment, path: /v1/files/a.b.tar, body: { name: a.b, ext: tar } }
  - { name: a hyphen in a name, path: /v1/pets/rex, body: { pet-id: rex } }
  - { name: brackets, path: /v1/Items(5), body: { id: "5" } }
  - { name: dollar and star, path: /v1/$metadata/*, body: {} }
  - { name: non-ASCII, path: /v1/größe/é, body: { 名前: é } }
  - { name: an escaped slash, path: /v1/users/a%2Fb, body: { id: a/b } }
  - { name: a broken escape, path: /v1/users/100%, body: { id: 100% } }
  - { name: no trailing slash, path: /v1/slash, body: without }
  - { name: a trailing slash, path: /v1/slash/, body: with }
  - { name: a trailing slash is tolerated, path: /v1/users/7/, body: { id: "7" } }
  - { name: HEAD follows GET, method: HEAD, path: /v1/users/me, text: "^$" }
