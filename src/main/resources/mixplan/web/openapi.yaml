openapi: 3.1.0
info:
  title: Mixplan
  version: "1"
  description: >
    Send a planning workbook, and get back the scenarios as a workbook or as JSON. Keys may be added in later
    releases; none is renamed. Ratios, deviations and gaps are fractions. The token is needed only where the
    service was started with one. Requests from another origin or to a foreign host name get 403.
servers:
  - url: /
security:
  - {}
  - token: []
paths:
  /api/solve:
    post:
      operationId: solve
      summary: Solve a workbook and wait for the result
      parameters:
        - $ref: "#/components/parameters/name"
        - $ref: "#/components/parameters/sheet"
      requestBody:
        $ref: "#/components/requestBodies/Workbook"
      responses:
        "200":
          description: The result workbook, or the JSON where the Accept header names it
          headers:
            Link: { description: The job's address, schema: { type: string } }
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
            application/vnd.ms-excel.sheet.macroEnabled.12: {}
            application/vnd.ms-excel: {}
            application/json:
              schema: { $ref: "#/components/schemas/Result" }
        "422":
          description: The workbook is invalid, or it has no plan
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Failure" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Busy" }
        default: { $ref: "#/components/responses/Error" }
  /api/jobs:
    post:
      operationId: submit
      summary: Hand in a workbook
      parameters:
        - $ref: "#/components/parameters/name"
        - $ref: "#/components/parameters/sheet"
      requestBody:
        $ref: "#/components/requestBodies/Workbook"
      responses:
        "202":
          description: The job is on disk and will end with a result, even across a crash
          headers:
            Location: { description: The job's address, schema: { type: string } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Job" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Busy" }
        default: { $ref: "#/components/responses/Error" }
  /api/jobs/{id}:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: job
      summary: How far a job has come
      responses:
        "200":
          description: The job
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Job" }
        default: { $ref: "#/components/responses/Error" }
    delete:
      operationId: remove
      summary: Cancel a job and remove its files
      responses:
        "204": { description: Removed. A job that had not ended is now "cancelled"; any other is gone. }
        default: { $ref: "#/components/responses/Error" }
  /api/jobs/{id}/what-if:
    parameters:
      - $ref: "#/components/parameters/id"
    post:
      operationId: whatIf
      summary: Hand in a job's tables again, with some figures changed
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                resources: { $ref: "#/components/schemas/Changes" }
                products: { $ref: "#/components/schemas/Changes" }
                criteria: { $ref: "#/components/schemas/Changes" }
                orders:
                  description: >
                    Order lines to change, by their order or as "#7"; a new name adds one, and a Quantity of 0 takes it
                    out. A list adds a line for each member
                  oneOf:
                    - $ref: "#/components/schemas/Changes"
                    - { type: array, items: { type: object } }
            example: { resources: { Machines: { Available: 36 } }, criteria: { Profit: { Target: 20000 } } }
      responses:
        "202":
          description: A new, ordinary job. The first stays as it is
          headers:
            Location: { description: The new job's address, schema: { type: string } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Job" }
        "409":
          description: The job has not ended, or keeps no tables to change
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Failure" }
        "422":
          description: A name is unknown or a figure is bad. No job is made
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Failure" }
        "503": { $ref: "#/components/responses/Busy" }
        default: { $ref: "#/components/responses/Error" }
  /api/jobs/{id}/result.xlsx:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: resultWorkbook
      summary: The result workbook of a job that is done
      responses:
        "200":
          description: The workbook
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
            application/vnd.ms-excel.sheet.macroEnabled.12: {}
            application/vnd.ms-excel: {}
        "409": { $ref: "#/components/responses/NotYet" }
        default: { $ref: "#/components/responses/Error" }
  /api/jobs/{id}/result.json:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: resultJson
      summary: The result of a job that is done, or the problems of one that has failed
      responses:
        "200":
          description: The result
          content:
            application/json:
              schema:
                oneOf:
                  - $ref: "#/components/schemas/Result"
                  - $ref: "#/components/schemas/Failure"
        "409": { $ref: "#/components/responses/NotYet" }
        default: { $ref: "#/components/responses/Error" }
  /api/jobs/{id}/lists/{list}:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: list
      summary: One of the recommended plan's lists as CSV, in the language of `lang`; 404 where it has no rows
      parameters:
        - name: list
          in: path
          required: true
          schema: { enum: [orders.csv, purchases.csv, work.csv, changes.csv, exceptions.csv] }
        - { name: q, in: query, description: Words that a row must hold, schema: { type: string } }
        - { name: group, in: query, description: "One supplier or resource, counted from 1 by name", schema: { type: integer } }
      responses:
        "200":
          description: The list
          content:
            text/csv: {}
        "409": { $ref: "#/components/responses/NotYet" }
        default: { $ref: "#/components/responses/Error" }
  /api/jobs/{id}/next.xlsx:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: nextPeriod
      summary: Next period's input, as if the first period went to plan
      responses:
        "200":
          description: The workbook
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "409":
          description: The job has not ended, or its plan has no periods
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Failure" }
        default: { $ref: "#/components/responses/Error" }
  /api/jobs/{id}/stop:
    parameters:
      - $ref: "#/components/parameters/id"
    post:
      operationId: stopJob
      summary: Ends the search, and makes the best plan so far the result; without one yet, the first that is found
      responses:
        "202":
          description: The job, which is done once its result is written. One that has ended stays as it is
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Job" }
        default: { $ref: "#/components/responses/Error" }
  /api/jobs/{id}/marked:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: markedWorkbook
      summary: A failed job's own workbook, with the faulty cells marked
      responses:
        "200":
          description: The workbook; Content-Disposition has its name and extension
          content:
            "*/*": {}
        "409": { $ref: "#/components/responses/NotYet" }
        default: { $ref: "#/components/responses/Error" }
  /api/jobs/{id}/brief.json:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: brief
      summary: How the job ended, worded for the add-ins in the language of `lang`
      responses:
        "200":
          description: The faults, or the recommended plan and then the scenarios
          content:
            application/json:
              schema:
                type: object
                properties:
                  status: { type: string }
                  verdict: { type: string, description: Empty where the job is solved }
                  problems: { $ref: "#/components/schemas/Notes" }
                  warnings: { $ref: "#/components/schemas/Notes" }
                  plans: { type: array, items: { type: object }, description: "Texts to show, and a Solver model's values: `cells` by address, `blocks` by range" }
                  read: { type: array, items: { type: object }, description: "The ranges on which a Solver model's plan depends" }
        "409": { $ref: "#/components/responses/NotYet" }
        default: { $ref: "#/components/responses/Error" }
  /api/jobs/{id}/sheets.xlsx:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: insertableSheets
      summary: The result's own sheets, each referring to nothing outside itself; 404 for a Solver model, 422 if too large
      parameters:
        - { name: copy, in: query, description: "From 2 on, names end in (Mixplan 2) and so on", schema: { type: integer } }
      responses:
        "200":
          description: A workbook whose sheets' names end in (Mixplan)
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "409": { $ref: "#/components/responses/NotYet" }
        default: { $ref: "#/components/responses/Error" }
  /templates/{file}:
    get:
      operationId: template
      summary: A workbook to start from
      parameters:
        - name: file
          in: path
          required: true
          schema: { type: string, pattern: "^(example|blank|bakery|workshop|seasons|orders|solver)-(en|ru)\\.xlsx$" }
      responses:
        "200":
          description: The template
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
            application/vnd.ms-excel.sheet.macroEnabled.12: {}
            application/vnd.ms-excel: {}
        "404": { description: No such template }
  /healthz:
    get:
      operationId: health
      summary: Whether a worker can solve
      security: []
      responses:
        "200": { description: A worker is up and has solved the example }
        "503": { $ref: "#/components/responses/Busy" }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  parameters:
    id:
      { name: id, in: path, required: true, schema: { type: string } }
    name:
      { name: name, in: query, description: The name to show for a workbook sent as the body, schema: { type: string } }
    sheet:
      name: sheet
      in: query
      description: The sheet whose Solver model to solve; by default the active sheet's, else the first
      schema: { type: string }
  requestBodies:
    Workbook:
      required: true
      description: At most 50 MB
      content:
        multipart/form-data:
          schema:
            type: object
            required: [file]
            properties:
              file: { type: string, contentMediaType: application/octet-stream }
              previous: { type: string, contentMediaType: application/octet-stream, description: The last plan's result }
        application/octet-stream: {}
  responses:
    Error:
      description: >
        400 malformed upload, 401 no token, 403 foreign origin or host, 404 no such job or file, 500 the service's
        own failure, 507 the workbook could not be stored
      content: &failure
        application/json:
          schema: { $ref: "#/components/schemas/Failure" }
    TooLarge: { description: The workbook is larger than 50 MB, content: *failure }
    NotYet: { description: The job has not ended, content: *failure }
    Busy:
      description: The queue is full, or no worker is ready
      headers:
        Retry-After: { description: Seconds to wait, schema: { type: integer } }
      content: *failure
  schemas:
    Job:
      type: object
      required: [id, name, state, accepted, progress, problems]
      properties:
        id: { type: string }
        name: { type: string }
        state: { enum: [queued, running, done, failed, cancelled] }
        accepted: { type: string, format: date-time }
        progress:
          type: [object, "null"]
          description: Null once the job has ended
          properties:
            ahead: { type: integer, description: "While queued, the jobs before this one" }
            step: { type: string, description: "While running, the step under way" }
            done: { type: integer }
            total: { type: integer, description: 0 until the workbook has been read }
            stopping: { type: boolean, description: Whether it has been asked to stop }
            best:
              type: [object, "null"]
              description: The recommended plan so far, which keeps every limit; null until there is one
              required: [criteria, worstDeviation, gap, text]
              properties:
                criteria: { type: object, additionalProperties: { type: [number, "null"] } }
                worstDeviation: { type: [number, "null"] }
                gap: { type: [number, "null"], description: As in the result; null where no bound is known }
                text: { type: string, description: The same in one sentence }
        status: { enum: [solved, invalid, infeasible, unbounded, timeout, failed] }
        models: { type: array, items: { type: string }, description: "The sheets that hold a Solver model, if any" }
        orders:
          type: array
          description: In a what-if that is done, the order lines that were tried or that ship differently
          items:
            type: object
            properties:
              change: { enum: [tried, later, sooner] }
              order: { type: string }
              customer: { type: string }
              product: { type: string }
              quantity: { type: number }
              was: { type: [string, "null"], description: "When it shipped before, in words" }
              is: { type: string }
              periodsLate: { type: integer }
        marked: { type: string, description: "The address of the marked workbook, where there is one" }
        problems: { $ref: "#/components/schemas/Notes" }
        warnings: { $ref: "#/components/schemas/Notes", description: Of a job that has failed }
    Unused:
      type: array
      description: The columns that hold data and that nothing reads
      items:
        type: object
        required: [sheet, column]
        properties:
          sheet: { type: string }
          column: { type: string, description: "Its header, or its letters where it has none" }
    AsRead:
      type: array
      description: What was understood of the workbook, in words
      items:
        type: object
        required: [section, subject, meaning, place]
        properties:
          section: { type: string }
          subject: { type: string }
          meaning: { type: string }
          place: { type: string }
    Changes:
      type: object
      description: By the user's own names, then by column
      additionalProperties:
        type: object
        additionalProperties:
          type: [number, string, boolean, "null", object]
          description: The cell's new value; null blanks it. An object gives figures by period
          additionalProperties: { type: [number, string, "null"] }
    Notes:
      type: array
      items:
        type: object
        required: [sheet, cell, message]
        properties:
          sheet: { type: [string, "null"] }
          cell: { type: [string, "null"] }
          message: { type: string }
    Failure:
      type: object
      required: [status, problems]
      properties:
        status: { enum: [invalid, infeasible, unbounded, timeout, failed] }
        problems: { $ref: "#/components/schemas/Notes" }
        warnings: { $ref: "#/components/schemas/Notes" }
        unused: { $ref: "#/components/schemas/Unused" }
        unread: { type: array, items: { type: string }, description: The sheets that hold data and that nothing reads }
        asRead: { $ref: "#/components/schemas/AsRead" }
    Figures:
      type: object
      description: By the user's own names; null where there is no value
      additionalProperties: { type: [number, "null"] }
    Plan:
      type: object
      required: [resources, criteria, worstDeviation, gap]
      properties:
        quantities: { $ref: "#/components/schemas/Figures", description: Left out on curves past 200 products }
        cells: { $ref: "#/components/schemas/Figures", description: "For a Solver workbook, by address as Model!B4" }
        resources: { $ref: "#/components/schemas/Figures" }
        criteria: { $ref: "#/components/schemas/Figures" }
        worstDeviation: { type: number }
        gap: { type: [number, "null"], description: The proven distance from the optimum; null where none is known }
        good: { $ref: "#/components/schemas/Figures", description: "What is made times its yield, where a product has one" }
        sold: { $ref: "#/components/schemas/Figures", description: "With periods, components or a yield" }
        waste: { $ref: "#/components/schemas/Figures", description: Where a product has a shelf life }
        overtime: { $ref: "#/components/schemas/Figures", description: Where a resource has Overtime }
        left: { $ref: "#/components/schemas/Figures", description: "Without periods, what is left over of components" }
        count: { $ref: "#/components/schemas/Figures", description: "Without periods, where a resource has a count" }
        hired: { $ref: "#/components/schemas/Figures", description: Where a resource has a count }
        released: { $ref: "#/components/schemas/Figures", description: Where a resource has a count }
        shares: { $ref: "#/components/schemas/Figures", description: "In a blend, each product's share of all output" }
        routes: { $ref: "#/components/schemas/Routes" }
        periods:
          type: array
          description: With a Periods sheet. A figure of 0 is left out
          items:
            type: object
            required: [period, made, sold, stock, late, resources, overtime]
            properties:
              period: { type: string }
              made: { $ref: "#/components/schemas/Figures" }
              good: { $ref: "#/components/schemas/Figures" }
              waste: { $ref: "#/components/schemas/Figures" }
              sold: { $ref: "#/components/schemas/Figures" }
              stock: { $ref: "#/components/schemas/Figures" }
              late: { $ref: "#/components/schemas/Figures" }
              received: { $ref: "#/components/schemas/Figures" }
              short: { $ref: "#/components/schemas/Figures" }
              changed: { $ref: "#/components/schemas/Figures" }
              count: { $ref: "#/components/schemas/Figures" }
              hired: { $ref: "#/components/schemas/Figures" }
              released: { $ref: "#/components/schemas/Figures" }
              resources: { $ref: "#/components/schemas/Figures" }
              overtime: { $ref: "#/components/schemas/Figures" }
              routes: { $ref: "#/components/schemas/Routes" }
    Routes:
      type: object
      description: What is made, by product and then by route, where products have routes
      additionalProperties: { $ref: "#/components/schemas/Figures" }
    PlanOrNull:
      oneOf:
        - $ref: "#/components/schemas/Plan"
        - type: "null"
    Result:
      type: object
      required: [status, best, combinations, scenarios, improved, exactCompromise, mainCriterion, concessions,
                 curves, sensitivity, solvers, warnings]
      properties:
        status: { const: solved }
        best: { type: object, additionalProperties: { $ref: "#/components/schemas/Plan" } }
        combinations:
          type: array
          items:
            type: object
            properties:
              criteria: { type: array, items: { type: string } }
              e: { type: number }
              weights: { type: [object, "null"], additionalProperties: { type: number } }
              repaired: { type: boolean }
              plan: { $ref: "#/components/schemas/Plan" }
        scenarios:
          type: object
          properties:
            compromise: { $ref: "#/components/schemas/Plan" }
            mandatory: { $ref: "#/components/schemas/Plan" }
            optimistic: { $ref: "#/components/schemas/Plan" }
            bestCase: { $ref: "#/components/schemas/PlanOrNull" }
        improved: { type: object, additionalProperties: { $ref: "#/components/schemas/PlanOrNull" } }
        recommended: { $ref: "#/components/schemas/Plan", description: The one plan to take }
        cautions: { type: array, items: { type: string }, description: What a planner would trip over }
        bought: { type: array, items: { type: string }, description: The products that are bought }
        aims:
          type: array
          description: What is made least before any criterion, in turn
          items:
            type: object
            properties:
              aim: { enum: [frozen, late] }
              priority: { type: [number, "null"] }
              value: { type: number }
              held: { type: number }
              bound: { type: number }
              gap: { type: number }
              proven: { type: boolean }
        orders:
          type: array
          description: How each order line ships. This list and the next four need periods
          items:
            type: object
            properties:
              order: { type: [string, "null"] }
              customer: { type: [string, "null"] }
              product: { type: string }
              quantity: { type: number }
              due: { type: string }
              priority: { type: [number, "null"] }
              ships: { $ref: "#/components/schemas/Figures" }
              open: { type: number }
              periodsLate: { type: number }
              because: { type: [string, "null"] }
        purchases:
          type: array
          description: What to order
          items:
            type: object
            properties:
              orderBy: { type: string }
              supplier: { type: [string, "null"] }
              product: { type: string }
              description: { type: [string, "null"] }
              quantity: { type: number }
              unit: { type: [string, "null"] }
              period: { type: string }
              arrives: { type: string }
              value: { type: [number, "null"] }
        work:
          type: array
          description: What each resource works on
          items:
            type: object
            properties:
              period: { type: string }
              resource: { type: [string, "null"] }
              product: { type: string }
              quantity: { type: number }
              hours: { type: [number, "null"] }
              unit: { type: [string, "null"] }
        changes:
          type: array
          description: What differs from the previous plan
          items:
            type: object
            properties:
              product: { type: string }
              period: { type: string }
              was: { type: number }
              is: { type: number }
              frozen: { type: boolean }
        exceptions:
          type: array
          description: What to step in on, the most at stake first
          items:
            type: object
            properties:
              what: { type: string }
              name: { type: string }
              order: { type: [string, "null"] }
              period: { type: string }
              quantity: { type: number }
              atStake: { type: [number, "null"] }
              because: { type: [string, "null"] }
        exactCompromise: { $ref: "#/components/schemas/Plan" }
        mainCriterion: { $ref: "#/components/schemas/PlanOrNull" }
        concessions: { $ref: "#/components/schemas/PlanOrNull" }
        curves:
          type: array
          items:
            type: object
            properties:
              criteria: { type: array, items: { type: string }, minItems: 2, maxItems: 2 }
              complete: { type: boolean }
              points: { type: array, items: { $ref: "#/components/schemas/Plan" } }
        sensitivity:
          type: object
          additionalProperties:
            type: object
            properties:
              shadowPrices: { $ref: "#/components/schemas/Figures" }
              limitRanges:
                type: object
                additionalProperties: { type: array, items: { type: [number, "null"] }, minItems: 2, maxItems: 2 }
              reducedCosts: { $ref: "#/components/schemas/Figures" }
        solvers: { type: array, items: { enum: [lp_solve, highs, or-tools] } }
        warnings: { $ref: "#/components/schemas/Notes" }
        unused: { $ref: "#/components/schemas/Unused" }
        unread: { type: array, items: { type: string }, description: The sheets that hold data and that nothing reads }
        asRead: { $ref: "#/components/schemas/AsRead" }
