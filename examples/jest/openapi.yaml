openapi: 3.1.0
info: { title: Members, version: 1.0.0 }
servers: [{ url: https://api.example.com }, { url: /api }]
paths:
  /users:
    get:
      operationId: listUsers
      responses:
        200:
          description: All users
          content:
            application/json:
              schema: { type: array, x-count: 12, items: { $ref: "#/components/schemas/User" } }
    post:
      operationId: addUser
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/User" } } }
      responses:
        201:
          description: The new user
          content: { application/json: { schema: { $ref: "#/components/schemas/User" } } }
  /users/{id}:
    get:
      operationId: getUser
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        200:
          description: The user
          content: { application/json: { schema: { $ref: "#/components/schemas/User" } } }
        404: { description: No such user }
      x-custom-logic:
        conditions:
          - rules: [{ location: path, field: id, operator: gt, value: 1000 }]
            response: { statusCode: 404 }
components:
  schemas:
    User:
      properties: { id: { type: integer }, name: { type: string }, email: { type: string } }
