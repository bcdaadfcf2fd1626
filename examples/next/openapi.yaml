openapi: 3.1.0
info: { title: Tasks, version: 1.0.0 }
servers: [{ url: https://api.example.com }]
paths:
  /tasks:
    get:
      operationId: listTasks
      responses:
        200:
          description: All tasks
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Task" } }
    post:
      operationId: addTask
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Task" } } }
      responses:
        201:
          description: The new task
          content: { application/json: { schema: { $ref: "#/components/schemas/Task" } } }
  /tasks/{id}:
    get:
      operationId: getTask
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        200:
          description: The task
          content: { application/json: { schema: { $ref: "#/components/schemas/Task" } } }
components:
  schemas:
    Task:
      type: object
      required: [id, title]
      properties:
        id: { type: integer, readOnly: true }
        title: { type: string, example: Water the plants }
