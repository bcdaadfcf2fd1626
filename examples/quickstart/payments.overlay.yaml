overlay: 1.0.0
info: { title: Rules for the payments mock, version: 1.0.0 }
extends: ./payments.yaml
actions:
  - target: $.paths['/payments/{id}'].get
    update:
      x-custom-logic:
        type: conditionalResponse
        conditions:
          - name: missing payment
            rules: [{ location: path, field: id, operator: startsWith, value: missing }]
            response:
              statusCode: 404
              body: { code: not_found, message: "There is no payment {{request.path.id}}." }
