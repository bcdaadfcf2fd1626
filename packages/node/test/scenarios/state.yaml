options: { stateful: true }
spec:
  swagger: 2.0
  info: { title: State, version: 1 }
  host: api.test
  basePath: /v2
  paths:
    /notes:
      get:
        responses:
          { 200: { schema: { type: array, x-count: 1, items: { $ref: "#/definitions/Note" } } } }
      post:
        consumes: [application/x-www-form-urlencoded]
        parameters: [{ name: stars, in: formData, type: integer }]
        responses: { 201: { schema: { $ref: "#/definitions/Note" } } }
    /notes/{id}:
      get:
        responses:
          200: { schema: { $ref: "#/definitions/Note" } }
          404: { examples: { application/json: { error: missing } } }
      delete:
        responses: { 204: {} }
    /jobs/{id}:
      get:
        responses: { 200: {}, 202: {} }
        x-custom-logic:
          conditions: [{ responses: [{ statusCode: 202 }, { statusCode: 200 }] }]
  definitions:
    Note:
      properties: { id: { type: integer, readOnly: true }, stars: { type: integer, example: 3 } }
cases:
  - { name: starts with an item, path: /v2/notes, body: [{ id: 1, stars: 3 }] }
  - {
      name: creates from a form,
      method: POST,
      path: /v2/notes,
      form: stars=5,
      status: 201,
      body: { id: 2, stars: 5 },
    }
  - { name: deletes, method: DELETE, path: /v2/notes/1, status: 204 }
  - { name: lists what is left, path: /v2/notes, body: [{ id: 2, stars: 5 }] }
  - { name: a deleted item is missing, path: /v2/notes/1, status: 404, body: { error: missing } }
  - { name: a sequence starts, path: /v2/jobs/1, status: 202 }
  - { name: it counts for each path, path: /v2/jobs/2, status: 202 }
  - { name: it moves on, path: /v2/jobs/1, status: 200 }
  - { name: its last entry repeats, path: /v2/jobs/1, status: 200 }
