openapi: 3.1.0
info: { title: Bookshelf, version: 1.0.0 }
servers:
  - url: /api
paths:
  /session:
    post:
      operationId: signIn
      summary: Sign in
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, password]
              properties:
                email: { type: string, format: email }
                password: { type: string }
      responses:
        204: { description: Signed in }
        401: { $ref: "#/components/responses/Problem" }
      x-custom-logic:
        type: conditionalResponse
        conditions:
          - name: right password
            rules:
              - { field: email, operator: endsWith, value: "@example.com" }
              - { field: password, value: bookworm }
            # With no status or body, the store still logs the reader in.
            response: { setScenario: signedIn }
          - name: anything else
            response:
              statusCode: 401
              body: { message: "That password is not right for {{request.body.email}}." }
    delete:
      operationId: signOut
      summary: Sign out
      responses:
        204: { description: Signed out }
      x-custom-logic:
        type: conditionalResponse
        conditions:
          - name: always
            response: { statusCode: 204, setScenario: null }
  /me:
    get:
      operationId: getMe
      summary: Who is signed in
      responses:
        200:
          description: The reader
          content:
            application/json:
              schema: { $ref: "#/components/schemas/User" }
        401: { $ref: "#/components/responses/Problem" }
      x-custom-logic:
        type: conditionalResponse
        conditions:
          - name: signed in
            scenario: signedIn
            # A response with only a delay is the store's.
            response: { delay: 0 }
          - name: signed out
            response: { statusCode: 401, body: { message: Sign in first. } }
  /books:
    get:
      operationId: listBooks
      summary: List the shelf
      parameters:
        - { name: status, in: query, schema: { $ref: "#/components/schemas/Status" } }
        - { name: q, in: query, schema: { type: string } }
        - { name: sort, in: query, schema: { type: string, enum: [-addedAt, title, -pages] } }
        - { name: page, in: query, schema: { type: integer, minimum: 1 } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, default: 5 } }
      responses:
        200:
          description: The books
          content:
            application/json:
              schema:
                type: object
                required: [items, total, totalPages]
                properties:
                  items: { type: array, x-count: 12, items: { $ref: "#/components/schemas/Book" } }
                  total: { type: integer }
                  totalPages: { type: integer }
        500: { $ref: "#/components/responses/Problem" }
    post:
      operationId: addBook
      summary: Add a book
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [title]
              properties:
                title: { type: string, minLength: 1 }
                author: { type: string, description: The name of a known or a new author }
                status: { $ref: "#/components/schemas/Status", default: wanted }
      responses:
        201:
          description: The new book
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
        422: { $ref: "#/components/responses/Problem" }
      x-custom-logic:
        type: conditionalResponse
        conditions:
          - name: placeholder title
            type: or
            rules:
              - { field: title, operator: in, value: [untitled, todo], caseSensitive: false }
              - { field: title.length, operator: gt, value: 120 }
            response: { statusCode: 422, body: { message: Give the book its real title. } }
  /books/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getBook
      summary: Read one book
      responses:
        200:
          description: The book
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
        404: { $ref: "#/components/responses/Problem" }
    patch:
      operationId: updateBook
      summary: Change a book
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                status: { $ref: "#/components/schemas/Status" }
      responses:
        200:
          description: The changed book
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
        404: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: removeBook
      summary: Remove a book
      responses:
        204: { description: Removed }
        404: { $ref: "#/components/responses/Problem" }
  /authors:
    get:
      operationId: listAuthors
      summary: List the authors
      responses:
        200:
          description: The authors
          content:
            application/json:
              schema: { type: array, x-count: 4, items: { $ref: "#/components/schemas/Author" } }
  /authors/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    patch:
      operationId: renameAuthor
      summary: Rename an author
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Author" }
      responses:
        200:
          description: The changed author
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Author" }
        404: { $ref: "#/components/responses/Problem" }
  /recommendation:
    get:
      operationId: getRecommendation
      summary: Suggest a book
      responses:
        200:
          description: A book to try
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
        503: { $ref: "#/components/responses/Problem" }
      x-custom-logic:
        type: conditionalResponse
        conditions:
          - name: busy at first
            responses:
              - { statusCode: 503, body: { message: The librarian is busy. } }
              - { statusCode: 200 }
  /exports:
    post:
      operationId: startExport
      summary: Start an export
      responses:
        202:
          description: The job
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Export" }
              example: { id: 7, state: queued, progress: 0 }
  /exports/{id}:
    x-resource: false
    get:
      operationId: getExport
      summary: Poll an export
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
      responses:
        200:
          description: The job
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Export" }
      x-custom-logic:
        type: conditionalResponse
        conditions:
          - name: runs, then finishes
            responses:
              - patch: { state: running, progress: 35 }
              - patch: { state: running, progress: 80 }
              - patch: { state: done, progress: 100 }
components:
  responses:
    Problem:
      description: What went wrong
      content:
        application/json:
          schema:
            type: object
            required: [message]
            properties:
              message: { type: string }
          examples:
            unavailable: { value: { message: The shelf cannot be reached right now. } }
  schemas:
    Status: { type: string, enum: [wanted, reading, finished] }
    User:
      type: object
      required: [name, email, avatarUrl]
      properties:
        name: { type: string }
        email: { type: string, format: email }
        avatarUrl: { type: string, format: uri }
    Author:
      type: object
      required: [id, name, bookCount]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string, minLength: 1 }
        bookCount: { type: integer, readOnly: true }
    Book:
      type: object
      required: [id, title, status]
      properties:
        id: { type: integer, readOnly: true }
        title: { type: string }
        author: { $ref: "#/components/schemas/Author" }
        status: { $ref: "#/components/schemas/Status" }
        pages: { type: integer, readOnly: true, x-faker: 'number.int({ "min": 140, "max": 720 })' }
        addedAt: { type: string, format: date-time, readOnly: true }
    Export:
      type: object
      required: [id, state, progress]
      properties:
        id: { type: integer }
        state: { type: string, enum: [queued, running, done] }
        progress: { type: integer, minimum: 0, maximum: 100 }
