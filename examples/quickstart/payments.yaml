openapi: 3.1.0
info: { title: Payments, version: 1.0.0 }
servers:
  - url: https://pay.example.com/v1
security:
  - apiKey: []
paths:
  /payments:
    get:
      operationId: listPayments
      parameters:
        - { name: status, in: query, schema: { $ref: "#/components/schemas/Status" } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100 } }
      responses:
        200:
          description: A page of payments
          content:
            application/json:
              schema:
                type: object
                required: [data, total]
                properties:
                  data: { type: array, items: { $ref: "#/components/schemas/Payment" } }
                  total: { type: integer }
                  has_more: { type: boolean }
    post:
      operationId: createPayment
      parameters:
        - { name: X-Region, in: header, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [amount, currency]
              properties:
                amount: { type: integer, minimum: 1, description: In cents }
                currency: { type: string, enum: [USD, EUR, GBP] }
                card: { type: object, properties: { number: { type: string } } }
                tags: { type: array, items: { type: string } }
      responses:
        201:
          description: The payment
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Payment" }
        402:
          description: Declined
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Error" }
              examples:
                declined: { value: { code: card_declined, message: The card was declined. } }
                expired: { value: { code: card_expired, message: The card has expired. } }
      x-custom-logic:
        type: conditionalResponse
        conditions:
          - name: declined test card
            rules:
              - { field: card.number, operator: endsWith, value: "0002" }
            response: { statusCode: 402, example: declined }
          - name: large payment needs review
            rules:
              - { field: amount, operator: gte, value: 100000 }
              - type: or
                rules:
                  - { location: header, field: X-Region, value: eu, caseSensitive: false }
                  - { field: tags, arrayOperator: contains, value: first-order }
            response:
              statusCode: 201
              headers: { X-Review: manual }
              patch:
                {
                  status: pending,
                  amount: "{{request.body.amount}}",
                  currency: "{{request.body.currency}}",
                }
  /payments/{id}:
    get:
      operationId: getPayment
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        200:
          description: The payment
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Payment" }
        404:
          description: No such payment
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Error" }
components:
  securitySchemes:
    apiKey: { type: apiKey, in: header, name: X-Api-Key }
  schemas:
    Status: { type: string, enum: [succeeded, pending, failed] }
    Payment:
      type: object
      required: [id, amount, currency, status]
      properties:
        id: { type: string, readOnly: true, examples: [pay_8kQ2mXv7RbT4nWz1] }
        amount: { type: integer, minimum: 1, description: In cents }
        currency: { type: string, enum: [USD, EUR, GBP] }
        status: { $ref: "#/components/schemas/Status" }
        card:
          type: object
          properties:
            brand: { type: string }
            last4: { type: string, pattern: '^\d{4}$' }
            exp_month: { type: integer }
            exp_year: { type: integer }
        customer:
          type: object
          properties:
            name: { type: string }
            email: { type: string, format: email }
        created_at: { type: string, format: date-time, readOnly: true }
    Error:
      type: object
      required: [code, message]
      properties:
        code: { type: string }
        message: { type: string }
