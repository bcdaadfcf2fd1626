openapi: 3.1.0
info: { title: Users, version: 1.0.0 }
servers: [{ url: https://api.example.com }]
paths:
  /users/{id}:
    get:
      operationId: getUser
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        200:
          description: The user
          content:
            application/json:
              schema:
                properties:
                  { id: { type: integer }, name: { type: string }, email: { type: string } }
        404: { description: No such user }
      x-custom-logic:
        type: conditionalResponse
        conditions:
          - rules: [{ location: path, field: id, operator: gt, value: 1000 }]
            response: { statusCode: 404 }
