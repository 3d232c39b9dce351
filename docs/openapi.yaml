openapi: 3.0.3
info:
  title: Spanwise
  version: '1'
  description: Allowable spans and wind loads for deck boards, guardrails, fences
    and privacy dividers.
paths:
  /api/v1/batch/:
    post:
      operationId: batch
      description: Answers up to 1,000 questions, in order. Each counts as one look-up
        towards the rate limit.
      summary: Ask many questions at once
      tags:
      - Questions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRequest'
            examples:
              ABoardAndAFence:
                value:
                  requests:
                  - product: trex-select-2x6
                    question: allowable-span
                    inputs:
                      snow_load: 300 psf
                  - product: knotwood-fence-100
                    question: check
                    inputs:
                      height: 6 ft
                      spacing: 4 ft
                      wind_speed: 115 mph
                      exposure: C
                summary: A board and a fence
        required: true
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BatchResults'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Request Entity Too Large
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unsupported Media Type
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/datasets/:
    get:
      operationId: list_datasets
      description: Every published and superseded version of the live products' tests.
      summary: List the lab results
      parameters:
      - in: query
        name: page
        schema:
          type: integer
        description: A page holds 50.
      - in: query
        name: product
        schema:
          type: string
        description: Only this product's datasets.
      - in: query
        name: status
        schema:
          type: string
          enum:
          - published
          - superseded
        description: Status. Only the versions in use, or only those that a correction
          has replaced.
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      tags:
      - Lab results
      security:
      - apiKey: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DatasetPage'
          description: ''
        '304':
          description: The ETag still holds.
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
    post:
      operationId: create_draft
      description: Stores everything or nothing. Every problem in the file is listed,
        by row and column.
      summary: Upload tests as a draft (staff)
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      tags:
      - Lab results
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateDraftRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CreateDraftRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/CreateDraftRequest'
        required: true
      security:
      - apiKey: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Draft'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Forbidden
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Conflict
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Request Entity Too Large
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unsupported Media Type
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/datasets/{id}/:
    get:
      operationId: get_dataset
      description: A dataset with its specimens and statistics.
      summary: One dataset
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A dataset's id.
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      tags:
      - Lab results
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
          description: ''
        '304':
          description: The ETag still holds.
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/datasets/{id}/draft/:
    get:
      operationId: get_draft
      description: Its checks, and the answers that it would move.
      summary: Preview a draft (staff)
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A dataset's id.
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      tags:
      - Lab results
      security:
      - apiKey: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Draft'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Forbidden
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Conflict
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Request Entity Too Large
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unsupported Media Type
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
    delete:
      operationId: discard_draft
      description: A published version cannot be discarded.
      summary: Discard a draft (staff)
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A dataset's id.
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      tags:
      - Lab results
      security:
      - apiKey: []
      responses:
        '204':
          description: No response body
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Forbidden
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Conflict
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Request Entity Too Large
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unsupported Media Type
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/datasets/{id}/exclude/:
    post:
      operationId: exclude_specimen
      description: The reason is recorded, with who gave it and when.
      summary: Exclude a specimen from a draft (staff)
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A dataset's id.
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      tags:
      - Lab results
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExcludeSpecimenRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ExcludeSpecimenRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/ExcludeSpecimenRequest'
        required: true
      security:
      - apiKey: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Draft'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Forbidden
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Conflict
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Request Entity Too Large
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unsupported Media Type
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/datasets/{id}/publish/:
    post:
      operationId: publish_draft
      description: Supersedes the series' present version. A preview that has lapsed
        gives 409.
      summary: Publish a draft (staff)
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A dataset's id.
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      tags:
      - Lab results
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PublishDraftRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PublishDraftRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/PublishDraftRequest'
        required: true
      security:
      - apiKey: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Forbidden
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Conflict
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Request Entity Too Large
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unsupported Media Type
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/datasets/{id}/restore/:
    post:
      operationId: restore_specimen
      description: Only in a draft.
      summary: Count an excluded specimen again (staff)
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A dataset's id.
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      tags:
      - Lab results
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RestoreSpecimenRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RestoreSpecimenRequest'
          application/x-www-form-urlencoded:
            schema:
              $ref: '#/components/schemas/RestoreSpecimenRequest'
        required: true
      security:
      - apiKey: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Draft'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Forbidden
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Conflict
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Request Entity Too Large
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unsupported Media Type
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/footing/:
    get:
      operationId: footing
      description: The embedment of a post that is not constrained at the surface,
        by IBC 1807.3.2.1.
      summary: A post's footing
      parameters:
      - in: query
        name: basis
        schema:
          type: string
          enum:
          - design
          - published
        description: 'Basis. Design applies the findings and is fit to build with.
          Published takes the source''s own assumptions, to compare. Default: `design`.'
      - in: query
        name: diameter
        schema:
          type: string
        description: 'Footing diameter. Of the concrete round the post. From 6 in
          to 120 in, such as `12 in`. Default: `12 in`.'
      - in: query
        name: lateral_bearing
        schema:
          type: string
        description: Lateral bearing. In psf per foot of depth, from a soils report,
          in place of a soil class. From 10 psf/ft to 5,000 psf/ft, such as `150`.
      - in: query
        name: lateral_load
        schema:
          type: string
        description: Lateral load. At ASD level. From 1 lbf to 100,000 lbf, such as
          `200 lb`.
        required: true
        examples:
          Example:
            value: 200 lb
      - in: query
        name: load_height
        schema:
          type: string
        description: Height of the load. Above the ground. From 0 in to 1,200 in,
          such as `3 ft`.
        required: true
        examples:
          Example:
            value: 3 ft
      - in: query
        name: soil_class
        schema:
          type: string
          enum:
          - '1'
          - '2'
          - '3'
          - '4'
          - '5'
        description: 'Soil. The class in IBC Table 1806.2. Without a soils report,
          take class 5. Default: `5`.'
      - in: query
        name: steps
        schema:
          type: string
          enum:
          - 'false'
          - 'true'
        description: 'Steps. Adds `steps`: the working, from the same record as a
          report''s. Default: `false`.'
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      tags:
      - Questions
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Footing'
              examples:
                Example:
                  value:
                    embedment_depth:
                      value: 58.19
                      unit: in
                    basis: design
                    inputs:
                      lateral_load:
                        value: 200.0
                        unit: lbf
                      load_height:
                        value: 36.0
                        unit: in
                      diameter:
                        value: 12.0
                        unit: in
                      soil_class: '5'
                    notes:
                    - code: frost_depth
                      kind: note
                      text: The footing depth resists the sideways load alone (IBC
                        1807.3.2.1, not constrained). A wider footing or a firmer
                        soil class makes it shallower. Frost depth is the jurisdiction's,
                        and may be deeper.
                    versions:
                      engine: 1.0.0
                      catalogue: 0123456789ab
          description: ''
        '304':
          description: The ETag still holds.
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/ping/:
    get:
      operationId: ping
      description: 'Goes through the whole API stack and does no work: the baseline
        for benchmarks.'
      tags:
      - Service
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Ping'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/products/:
    get:
      operationId: list_products
      description: Every live product, or those of one kind.
      summary: List the products
      parameters:
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - decking
          - divider
          - fence
          - guardrail
        description: Kind. The kind of product.
        examples:
          Example:
            value: fence
      - in: query
        name: page
        schema:
          type: integer
        description: A page holds 50.
      tags:
      - Catalogue
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProductPage'
              examples:
                Example:
                  value:
                    count: 2
                    next: null
                    previous: null
                    results:
                    - slug: knotwood-fence-100
                      name: Knotwood fence, 4 in posts
                      manufacturer: Knotwood
                      summary: Aluminium slat fence up to 6 ft high, on 4 in posts
                        set in concrete.
                      kind: fence
                      system: slat_fence
                      span_measured: centres
                    - slug: knotwood-fence-65
                      name: Knotwood fence, 2 1/2 in posts
                      manufacturer: Knotwood
                      summary: Aluminium slat fence up to 6 ft high, on 2 1/2 in posts
                        set in concrete.
                      kind: fence
                      system: slat_fence
                      span_measured: centres
          description: ''
        '304':
          description: The ETag still holds.
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/products/{slug}/:
    get:
      operationId: get_product
      description: A product with its inputs, limits, sources, conditions of use,
        findings and datasets.
      summary: One product
      parameters:
      - in: path
        name: slug
        schema:
          type: string
        description: A product, as `products/` lists it.
        required: true
        examples:
          Example:
            value: trex-select-rail
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      tags:
      - Catalogue
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Product'
              examples:
                Example:
                  value:
                    slug: trex-select-rail
                    name: Trex Select rail
                    manufacturer: Trex
                    summary: Composite railing with balusters, 36 in high, for houses,
                      rated by clear span.
                    kind: guardrail
                    system: rated_rail
                    span_measured: clear
                    inputs:
                    - name: height
                      label: Rail height
                      help: 'From the deck to the top of the rail: 36 or 42 in.'
                      dimension: length
                      choices: []
                      least:
                        value: 12.0
                        unit: in
                      most:
                        value: 240.0
                        unit: in
                      default: null
                      required: true
                    - name: code
                      label: Building code
                      help: The IRC covers houses, duplexes and townhouses. The IBC
                        covers other buildings.
                      dimension: null
                      choices:
                      - IRC
                      - IBC
                      least: null
                      most: null
                      default: IRC
                      required: false
                    - name: spacing
                      label: Post spacing
                      help: Centre to centre, or clear between the posts on a product
                        that is rated by clear span.
                      dimension: length
                      choices: []
                      least:
                        value: 8.0
                        unit: in
                      most:
                        value: 600.0
                        unit: in
                      default: null
                      required: false
                    - name: wind_speed
                      label: Wind speed
                      help: The 3-second gust from the building department or the
                        ASCE Hazard Tool.
                      dimension: speed
                      choices: []
                      least:
                        value: 10.0
                        unit: mph
                      most:
                        value: 300.0
                        unit: mph
                      default: null
                      required: false
                    - name: exposure
                      label: Exposure
                      help: How open the ground is upwind. If in doubt between two,
                        take the later letter.
                      dimension: null
                      choices:
                      - B
                      - C
                      - D
                      least: null
                      most: null
                      default: null
                      required: false
                    - name: length
                      label: Length of the run
                      help: End to end, in one straight line. Longer runs have higher
                        pressures near their ends.
                      dimension: length
                      choices: []
                      least:
                        value: 12.0
                        unit: in
                      most:
                        value: 60000.0
                        unit: in
                      default: null
                      required: false
                    - name: speed_level
                      label: Speed level
                      help: Codes since 2012 give ultimate speeds. Older forms give
                        nominal (ASD) speeds, about 22% lower.
                      dimension: null
                      choices:
                      - ultimate
                      - nominal
                      least: null
                      most: null
                      default: ultimate
                      required: false
                    - name: edition
                      label: ASCE 7 edition
                      help: The 2024 IBC refers to 7-22, the 2018 and 2021 to 7-16,
                        and the 2012 and 2015 to 7-10.
                      dimension: null
                      choices:
                      - 7-22
                      - 7-16
                      - 7-10
                      least: null
                      most: null
                      default: 7-22
                      required: false
                    - name: base_height
                      label: Base above grade
                      help: How high the deck or wall that it stands on is. Zero on
                        the ground.
                      dimension: length
                      choices: []
                      least:
                        value: 0.0
                        unit: in
                      most:
                        value: 6000.0
                        unit: in
                      default: 0 ft
                      required: false
                    - name: ground_elevation
                      label: Ground elevation
                      help: Above sea level. Thinner air lowers the pressure, so zero
                        is always safe.
                      dimension: length
                      choices: []
                      least:
                        value: 0.0
                        unit: in
                      most:
                        value: 180000.0
                        unit: in
                      default: 0 ft
                      required: false
                    - name: return_length
                      label: Return at a corner
                      help: How far the run carries on round a corner. Zero for a
                        free end.
                      dimension: length
                      choices: []
                      least:
                        value: 0.0
                        unit: in
                      most:
                        value: 60000.0
                        unit: in
                      default: 0 ft
                      required: false
                    - name: returns
                      label: Ends with a return
                      help: A return relieves only the end that has it.
                      dimension: null
                      choices:
                      - one
                      - both
                      least: null
                      most: null
                      default: one
                      required: false
                    - name: kzt
                      label: Topographic factor Kzt
                      help: 1 on flat ground. Type it, or describe the ridge, escarpment
                        or hill instead.
                      dimension: number
                      choices: []
                      least: 1.0
                      most: 4.0
                      default: '1'
                      required: false
                    - name: topography
                      label: Ridge, escarpment or hill
                      help: Wind speeds up over a crest. Choose the feature to have
                        Kzt worked out.
                      dimension: null
                      choices:
                      - ridge
                      - escarpment
                      - hill
                      least: null
                      most: null
                      default: null
                      required: false
                    - name: hill_height
                      label: Height of the feature
                      help: 'H: its crest above the ground upwind.'
                      dimension: length
                      choices: []
                      least:
                        value: 12.0
                        unit: in
                      most:
                        value: 180000.0
                        unit: in
                      default: null
                      required: false
                    - name: hill_length
                      label: Half-length of the feature
                      help: 'Lh: the distance upwind from the crest to where the ground
                        is half as high.'
                      dimension: length
                      choices: []
                      least:
                        value: 12.0
                        unit: in
                      most:
                        value: 1200000.0
                        unit: in
                      default: null
                      required: false
                    - name: crest_distance
                      label: Distance from the crest
                      help: 'x: measured level, from the crest to the site.'
                      dimension: length
                      choices: []
                      least:
                        value: 0.0
                        unit: in
                      most:
                        value: 1200000.0
                        unit: in
                      default: 0 ft
                      required: false
                    - name: crest_side
                      label: Side of the crest
                      help: On an escarpment, the high ground behind the edge is downwind.
                      dimension: null
                      choices:
                      - downwind
                      - upwind
                      least: null
                      most: null
                      default: downwind
                      required: false
                    - name: wind_load
                      label: Wind pressure
                      help: A uniform pressure on the whole face, where an engineer
                        or the plans give one.
                      dimension: pressure
                      choices: []
                      least:
                        value: 0.1
                        unit: psf
                      most:
                        value: 2000.0
                        unit: psf
                      default: null
                      required: false
                    - name: wind_load_level
                      label: Pressure level
                      help: Pressures worked from an ultimate speed are at strength
                        level. ASD is 0.6 of that.
                      dimension: null
                      choices:
                      - asd
                      - strength
                      least: null
                      most: null
                      default: asd
                      required: false
                    - name: basis
                      label: Basis
                      help: Design applies the findings and is fit to build with.
                        Published takes the source's own assumptions, to compare.
                      dimension: null
                      choices:
                      - design
                      - published
                      least: null
                      most: null
                      default: design
                      required: false
                    - name: units
                      label: Units
                      help: The units of the answer, and of a bare pressure, force
                        or speed.
                      dimension: null
                      choices:
                      - us
                      - si
                      least: null
                      most: null
                      default: us
                      required: false
                    limits:
                    - key: max_span_irc_36
                      title: Clear span under the IRC, 36 in high
                      limit:
                        value: 68.25
                        unit: in
                    sources:
                    - slug: esr-3947
                      title: Evaluation report on the Trex Transcend and Select railing
                        systems
                      publisher: ICC Evaluation Service
                      reference: ESR-3947
                      issued: September 2016
                      standards: IBC and IRC 2009, 2012 and 2015, ICC-ES AC174
                    conditions:
                    - category: installation
                      text: Treated 4x4 wood posts of specific gravity 0.55 or more,
                        inside the composite sleeves.
                      source: esr-3947
                      locator: 4.3.2
                    - category: installation
                      text: 'Each bracket takes four #8 × 2 in wood screws into the
                        post, and four #10 × 1 in pan-head screws into the rail.'
                      source: esr-3947
                      locator: 4.3.2
                    - category: installation
                      text: 'A foot block under the middle of each bottom rail, held
                        by one #10 × 2 in screw.'
                      source: esr-3947
                      locator: 4.3.2
                    - category: installation
                      text: Follow the manufacturer's instructions, and keep them
                        on site. Where they differ from the evaluation report, the
                        report governs.
                      source: esr-3947
                      locator: 4.1 and 5.2
                    - category: limit
                      text: 'Exterior balconies, porches and decks only: under the
                        IRC, or in Group R buildings where the IBC allows untreated
                        wood.'
                      source: esr-3947
                      locator: '5.1'
                    - category: limit
                      text: Not for stairs.
                      source: esr-3947
                      locator: '5.5'
                    - category: limit
                      text: Evaluated from −20 to 125 °F.
                      source: esr-3947
                      locator: '3.3'
                    - category: by_others
                      text: The posts' attachment, and the structure that supports
                        the railing.
                      source: esr-3947
                      locator: 5.4 and 5.6
                    - category: by_others
                      text: Whether the fasteners are compatible with treated wood.
                      source: esr-3947
                      locator: '5.3'
                    - category: by_others
                      text: The strength of the posts themselves.
                      source: esr-3947
                      locator: 5.6 and Table 1
                    findings:
                    - code: report-renewal
                      kind: note
                      title: Age of the evaluation report
                      source_uses: ''
                      design_uses: ''
                      why: This copy of ESR-3947 covers the 2009 to 2015 codes and
                        was due for renewal in September 2017. Check the current edition.
                      source: esr-3947
                      locator: Cover
                    datasets: []
                    versions:
                      engine: 1.0.0
                      catalogue: 0123456789ab
          description: ''
        '304':
          description: The ETag still holds.
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/products/{slug}/allowable-span/:
    get:
      operationId: allowable_span
      description: The largest span or post spacing. With a site it holds along the
        whole run, and `zones` gives each stretch's.
      summary: The largest span for a load
      parameters:
      - in: query
        name: anchorage
        schema:
          type: string
          enum:
          - bolt
          - lag
        description: '**divider**: Anchors. Lag screws go in from above. Through-bolts
          are stronger, but need access from below. Default: `lag`.'
      - in: query
        name: angle
        schema:
          type: string
        description: '**decking**: Angle to the joists. 90 for boards laid square;
          45 for the usual diagonal. From 10 deg to 90 deg, such as `90 deg`. Default:
          `90 deg`.'
      - in: query
        name: base_height
        schema:
          type: string
        description: '**guardrail, fence, divider**: Base above grade. How high the
          deck or wall that it stands on is. Zero on the ground. From 0 ft to 500
          ft, such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: basis
        schema:
          type: string
          enum:
          - design
          - published
        description: 'Basis. Design applies the findings and is fit to build with.
          Published takes the source''s own assumptions, to compare. Default: `design`.'
      - in: query
        name: code
        schema:
          type: string
          enum:
          - IBC
          - IRC
        description: '**guardrail**: Building code. The IRC covers houses, duplexes
          and townhouses. The IBC covers other buildings. Default: `IRC`.'
      - in: query
        name: crest_distance
        schema:
          type: string
        description: '**guardrail, fence, divider**: Distance from the crest. x: measured
          level, from the crest to the site. From 0 ft to 100,000 ft, such as `0 ft`.
          Default: `0 ft`.'
      - in: query
        name: crest_side
        schema:
          type: string
          enum:
          - downwind
          - upwind
        description: '**guardrail, fence, divider**: Side of the crest. On an escarpment,
          the high ground behind the edge is downwind. Default: `downwind`.'
      - in: query
        name: edition
        schema:
          type: string
          enum:
          - 7-10
          - 7-16
          - 7-22
        description: '**guardrail, fence, divider**: ASCE 7 edition. The 2024 IBC
          refers to 7-22, the 2018 and 2021 to 7-16, and the 2012 and 2015 to 7-10.
          Default: `7-22`.'
      - in: query
        name: exposure
        schema:
          type: string
          enum:
          - B
          - C
          - D
        description: '**guardrail, fence, divider**: Exposure. How open the ground
          is upwind. If in doubt between two, take the later letter.'
      - in: query
        name: footing_diameter
        schema:
          type: string
        description: '**fence**: Footing diameter. Of the concrete round the post.
          From 6 in to 120 in, such as `12 in`. Default: `12 in`.'
      - in: query
        name: ground_elevation
        schema:
          type: string
        description: '**guardrail, fence, divider**: Ground elevation. Above sea level.
          Thinner air lowers the pressure, so zero is always safe. From 0 ft to 15,000
          ft, such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: height
        schema:
          type: string
        description: |-
          **guardrail**: Rail height. From the deck to the top of the rail: 36 or 42 in. From 12 in to 240 in, such as `42 in`. Required.

          **fence**: Fence height. From the top of the footing to the top slat. From 12 in to 360 in, such as `6 ft`. Required.

          **divider**: Divider height. From the base plate to the top board. From 12 in to 360 in, such as `6 ft`. Required.
      - in: query
        name: hill_height
        schema:
          type: string
        description: '**guardrail, fence, divider**: Height of the feature. H: its
          crest above the ground upwind. From 1 ft to 15,000 ft, such as `200 ft`.'
      - in: query
        name: hill_length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Half-length of the feature. Lh:
          the distance upwind from the crest to where the ground is half as high.
          From 1 ft to 100,000 ft, such as `600 ft`.'
      - in: query
        name: kzt
        schema:
          type: string
        description: '**guardrail, fence, divider**: Topographic factor Kzt. 1 on
          flat ground. Type it, or describe the ridge, escarpment or hill instead.
          From 1 to 4, such as `1`. Default: `1`.'
      - in: query
        name: length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Length of the run. End to end,
          in one straight line. Longer runs have higher pressures near their ends.
          From 1 ft to 5,000 ft, such as `100 ft`.'
      - in: query
        name: live_load
        schema:
          type: string
        description: '**decking**: Live load. People and furniture: commonly 40 psf
          at a house, and 100 psf where the public gathers. From 0 psf to 5,000 psf,
          such as `100 psf`.'
      - in: query
        name: open_ratio
        schema:
          type: string
        description: '**fence**: Open ratio. Gap / (gap + slat). Zero for a solid
          fence. From 0 to 0.95, such as `0`. Default: `0`.'
      - in: query
        name: post
        schema:
          type: string
          enum:
          - corner
          - line
        description: '**fence**: Post. A corner post carries a whole bay on its own
          section. In a layout, this sets the two end posts. Default: `line`.'
      - in: query
        name: return_length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Return at a corner. How far the
          run carries on round a corner. Zero for a free end. From 0 ft to 5,000 ft,
          such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: returns
        schema:
          type: string
          enum:
          - both
          - one
        description: '**guardrail, fence, divider**: Ends with a return. A return
          relieves only the end that has it. Default: `one`.'
      - in: path
        name: slug
        schema:
          type: string
        description: A product, as `products/` lists it.
        required: true
        examples:
          Example:
            value: trex-select-2x6
      - in: query
        name: snow_load
        schema:
          type: string
        description: '**decking**: Snow load. On the deck itself, drifts included.
          It is not added to the live load. From 0 psf to 5,000 psf, such as `300
          psf`.'
        examples:
          Example:
            value: 300 psf
      - in: query
        name: soil_class
        schema:
          type: string
          enum:
          - '1'
          - '2'
          - '3'
          - '4'
          - '5'
        description: '**fence**: Soil. The class in IBC Table 1806.2. Without a soils
          report, take class 5. Default: `5`.'
      - in: query
        name: speed_level
        schema:
          type: string
          enum:
          - nominal
          - ultimate
        description: '**guardrail, fence, divider**: Speed level. Codes since 2012
          give ultimate speeds. Older forms give nominal (ASD) speeds, about 22% lower.
          Default: `ultimate`.'
      - in: query
        name: steps
        schema:
          type: string
          enum:
          - 'false'
          - 'true'
        description: 'Steps. Adds `steps`: the working, from the same record as a
          report''s. Default: `false`.'
      - in: query
        name: topography
        schema:
          type: string
          enum:
          - escarpment
          - hill
          - ridge
        description: '**guardrail, fence, divider**: Ridge, escarpment or hill. Wind
          speeds up over a crest. Choose the feature to have Kzt worked out.'
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      - in: query
        name: use
        schema:
          type: string
          enum:
          - guard
          - screen
        description: '**divider**: Use. A guard stands at an edge where someone could
          fall, and must also carry people''s weight. Default: `screen`.'
      - in: query
        name: wind_load
        schema:
          type: string
        description: '**guardrail, fence, divider**: Wind pressure. A uniform pressure
          on the whole face, where an engineer or the plans give one. From 0.1 psf
          to 2,000 psf, such as `25 psf`.'
      - in: query
        name: wind_load_level
        schema:
          type: string
          enum:
          - asd
          - strength
        description: '**guardrail, fence, divider**: Pressure level. Pressures worked
          from an ultimate speed are at strength level. ASD is 0.6 of that. Default:
          `asd`.'
      - in: query
        name: wind_speed
        schema:
          type: string
        description: '**guardrail, fence, divider**: Wind speed. The 3-second gust
          from the building department or the ASCE Hazard Tool. From 10 mph to 300
          mph, such as `115 mph`.'
      - in: query
        name: wood_gravity
        schema:
          type: string
        description: '**divider**: Specific gravity of the blocking. Southern pine
          0.55, Douglas fir-larch 0.50, hem-fir 0.43, spruce-pine-fir 0.42, western
          cedars 0.36. From 0.31 to 0.73, such as `0.55`. Default: `0.55`.'
      tags:
      - Questions
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Answer'
              examples:
                Example:
                  value:
                    product: trex-select-2x6
                    name: Trex Select 2x6
                    question: allowable-span
                    basis: design
                    inputs:
                      snow_load:
                        value: 300.0
                        unit: psf
                      angle:
                        value: 90.0
                        unit: deg
                    status: ok
                    allowable:
                      value: 23.23
                      unit: in
                    governing: deflection
                    ratio: null
                    span_measured: centres
                    joist_spacing:
                      value: 20.0
                      unit: in
                    calculated_span:
                      value: 23.23
                      unit: in
                    checks:
                    - key: strength
                      title: Bending strength
                      reference: AC174 4.3.3; Select 2x6 sheets, the lesser of 16
                        and 24 in
                      compares: Moment under snow load
                      allowable:
                        value: 41.41
                        unit: in
                      demand:
                        value: 790.9
                        unit: lbf·in
                      capacity:
                        value: 2512.0
                        unit: lbf·in
                      ratio: 0.3149
                      ok: true
                    - key: deflection
                      title: Deflection
                      reference: AC174 4.1 and ASTM D7032 5.3; Select 2x6 sheets,
                        the lesser of 16 and 24 in
                      compares: Deflection under snow load
                      allowable:
                        value: 23.23
                        unit: in
                      demand:
                        value: 0.08889
                        unit: in
                      capacity:
                        value: 0.08889
                        unit: in
                      ratio: 1.0
                      ok: true
                    - key: rating
                      title: Span rating
                      reference: AC174 span rating; Letter
                      compares: Span rating
                      allowable:
                        value: 24.0
                        unit: in
                      demand:
                        value: 23.24
                        unit: in
                      capacity:
                        value: 24.0
                        unit: in
                      ratio: null
                      ok: true
                    as_published:
                      status: ok
                      allowable:
                        value: 23.23
                        unit: in
                      governing: deflection
                      ratio: null
                    printed:
                      value: 20.0
                      unit: in
                    notes:
                    - code: creep
                      kind: note
                      text: Creep and load duration. The source does not address creep
                        or the duration of load, and neither does this answer. Snow
                        that lies for months may leave a lasting sag.
                    installation:
                    - item: Joists
                      text: 20" on centre or closer, at 90 deg to the boards.
                    sources:
                    - slug: intertek-deck-spans
                      title: Snow and live load span analysis of Trex composite decking
                      publisher: Intertek-ATI
                      reference: ''
                      issued: Undated in this copy
                      standards: ICC-ES AC174, ASTM D7032
                    versions:
                      engine: 1.0.0
                      catalogue: 0123456789ab
          description: ''
        '304':
          description: The ETag still holds.
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/products/{slug}/allowable-wind-load/:
    get:
      operationId: allowable_wind_load
      description: The largest uniform pressure, at ASD level. With a site less its
        speed, also `max_wind_speed`.
      summary: The largest wind for a geometry
      parameters:
      - in: query
        name: anchorage
        schema:
          type: string
          enum:
          - bolt
          - lag
        description: '**divider**: Anchors. Lag screws go in from above. Through-bolts
          are stronger, but need access from below. Default: `lag`.'
      - in: query
        name: angle
        schema:
          type: string
        description: '**decking**: Angle to the joists. 90 for boards laid square;
          45 for the usual diagonal. From 10 deg to 90 deg, such as `90 deg`. Default:
          `90 deg`.'
      - in: query
        name: base_height
        schema:
          type: string
        description: '**guardrail, fence, divider**: Base above grade. How high the
          deck or wall that it stands on is. Zero on the ground. From 0 ft to 500
          ft, such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: basis
        schema:
          type: string
          enum:
          - design
          - published
        description: 'Basis. Design applies the findings and is fit to build with.
          Published takes the source''s own assumptions, to compare. Default: `design`.'
      - in: query
        name: code
        schema:
          type: string
          enum:
          - IBC
          - IRC
        description: '**guardrail**: Building code. The IRC covers houses, duplexes
          and townhouses. The IBC covers other buildings. Default: `IRC`.'
      - in: query
        name: crest_distance
        schema:
          type: string
        description: '**guardrail, fence, divider**: Distance from the crest. x: measured
          level, from the crest to the site. From 0 ft to 100,000 ft, such as `0 ft`.
          Default: `0 ft`.'
      - in: query
        name: crest_side
        schema:
          type: string
          enum:
          - downwind
          - upwind
        description: '**guardrail, fence, divider**: Side of the crest. On an escarpment,
          the high ground behind the edge is downwind. Default: `downwind`.'
      - in: query
        name: edition
        schema:
          type: string
          enum:
          - 7-10
          - 7-16
          - 7-22
        description: '**guardrail, fence, divider**: ASCE 7 edition. The 2024 IBC
          refers to 7-22, the 2018 and 2021 to 7-16, and the 2012 and 2015 to 7-10.
          Default: `7-22`.'
      - in: query
        name: exposure
        schema:
          type: string
          enum:
          - B
          - C
          - D
        description: '**guardrail, fence, divider**: Exposure. How open the ground
          is upwind. If in doubt between two, take the later letter.'
      - in: query
        name: footing_diameter
        schema:
          type: string
        description: '**fence**: Footing diameter. Of the concrete round the post.
          From 6 in to 120 in, such as `12 in`. Default: `12 in`.'
      - in: query
        name: ground_elevation
        schema:
          type: string
        description: '**guardrail, fence, divider**: Ground elevation. Above sea level.
          Thinner air lowers the pressure, so zero is always safe. From 0 ft to 15,000
          ft, such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: height
        schema:
          type: string
        description: |-
          **guardrail**: Rail height. From the deck to the top of the rail: 36 or 42 in. From 12 in to 240 in, such as `42 in`. Required.

          **fence**: Fence height. From the top of the footing to the top slat. From 12 in to 360 in, such as `6 ft`. Required.

          **divider**: Divider height. From the base plate to the top board. From 12 in to 360 in, such as `6 ft`. Required.
        examples:
          Example:
            value: 42 in
      - in: query
        name: hill_height
        schema:
          type: string
        description: '**guardrail, fence, divider**: Height of the feature. H: its
          crest above the ground upwind. From 1 ft to 15,000 ft, such as `200 ft`.'
      - in: query
        name: hill_length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Half-length of the feature. Lh:
          the distance upwind from the crest to where the ground is half as high.
          From 1 ft to 100,000 ft, such as `600 ft`.'
      - in: query
        name: kzt
        schema:
          type: string
        description: '**guardrail, fence, divider**: Topographic factor Kzt. 1 on
          flat ground. Type it, or describe the ridge, escarpment or hill instead.
          From 1 to 4, such as `1`. Default: `1`.'
      - in: query
        name: length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Length of the run. End to end,
          in one straight line. Longer runs have higher pressures near their ends.
          From 1 ft to 5,000 ft, such as `100 ft`.'
      - in: query
        name: live_load
        schema:
          type: string
        description: '**decking**: Live load. People and furniture: commonly 40 psf
          at a house, and 100 psf where the public gathers. From 0 psf to 5,000 psf,
          such as `100 psf`.'
      - in: query
        name: open_ratio
        schema:
          type: string
        description: '**fence**: Open ratio. Gap / (gap + slat). Zero for a solid
          fence. From 0 to 0.95, such as `0`. Default: `0`.'
      - in: query
        name: post
        schema:
          type: string
          enum:
          - corner
          - line
        description: '**fence**: Post. A corner post carries a whole bay on its own
          section. In a layout, this sets the two end posts. Default: `line`.'
      - in: query
        name: return_length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Return at a corner. How far the
          run carries on round a corner. Zero for a free end. From 0 ft to 5,000 ft,
          such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: returns
        schema:
          type: string
          enum:
          - both
          - one
        description: '**guardrail, fence, divider**: Ends with a return. A return
          relieves only the end that has it. Default: `one`.'
      - in: path
        name: slug
        schema:
          type: string
        description: A product, as `products/` lists it.
        required: true
        examples:
          Example:
            value: trex-transcend-glass-rail
      - in: query
        name: snow_load
        schema:
          type: string
        description: '**decking**: Snow load. On the deck itself, drifts included.
          It is not added to the live load. From 0 psf to 5,000 psf, such as `300
          psf`.'
      - in: query
        name: soil_class
        schema:
          type: string
          enum:
          - '1'
          - '2'
          - '3'
          - '4'
          - '5'
        description: '**fence**: Soil. The class in IBC Table 1806.2. Without a soils
          report, take class 5. Default: `5`.'
      - in: query
        name: spacing
        schema:
          type: string
        description: |-
          **decking**: Joist spacing. Centre to centre, measured square to the joists. From 1 in to 240 in, such as `16 in`.

          **guardrail, fence, divider**: Post spacing. Centre to centre, or clear between the posts on a product that is rated by clear span. From 8 in to 600 in, such as `6 ft`. Required.
        examples:
          Example:
            value: 6 ft
      - in: query
        name: speed_level
        schema:
          type: string
          enum:
          - nominal
          - ultimate
        description: '**guardrail, fence, divider**: Speed level. Codes since 2012
          give ultimate speeds. Older forms give nominal (ASD) speeds, about 22% lower.
          Default: `ultimate`.'
      - in: query
        name: steps
        schema:
          type: string
          enum:
          - 'false'
          - 'true'
        description: 'Steps. Adds `steps`: the working, from the same record as a
          report''s. Default: `false`.'
      - in: query
        name: topography
        schema:
          type: string
          enum:
          - escarpment
          - hill
          - ridge
        description: '**guardrail, fence, divider**: Ridge, escarpment or hill. Wind
          speeds up over a crest. Choose the feature to have Kzt worked out.'
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      - in: query
        name: use
        schema:
          type: string
          enum:
          - guard
          - screen
        description: '**divider**: Use. A guard stands at an edge where someone could
          fall, and must also carry people''s weight. Default: `screen`.'
      - in: query
        name: wood_gravity
        schema:
          type: string
        description: '**divider**: Specific gravity of the blocking. Southern pine
          0.55, Douglas fir-larch 0.50, hem-fir 0.43, spruce-pine-fir 0.42, western
          cedars 0.36. From 0.31 to 0.73, such as `0.55`. Default: `0.55`.'
      tags:
      - Questions
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Answer'
              examples:
                Example:
                  value:
                    product: trex-transcend-glass-rail
                    name: Trex Transcend glass rail
                    question: allowable-wind-load
                    basis: design
                    inputs:
                      height:
                        value: 42.0
                        unit: in
                      code: IRC
                      spacing:
                        value: 72.0
                        unit: in
                    status: ok
                    allowable:
                      value: 19.04
                      unit: psf
                    governing: post
                    ratio: null
                    allowable_level: asd
                    span_measured: centres
                    post_axial_capacity:
                      value: 7308.0
                      unit: lbf
                    bare_top_rail_ratio: 1.67
                    checks:
                    - key: glass
                      title: Glass
                      reference: Analysis in the source; source section 6
                      compares: Pressure, ASD level
                      allowable:
                        value: 65.0
                        unit: psf
                      demand:
                        value: 19.05
                        unit: psf
                      capacity:
                        value: 65.0
                        unit: psf
                      ratio: 0.2931
                      ok: true
                    - key: top_rail
                      title: Top rail bending
                      reference: IBC 1709.3.1; source 8.2
                      compares: Moment
                      allowable:
                        value: 22.54
                        unit: psf
                      demand:
                        value: 1821.0
                        unit: lbf·in
                      capacity:
                        value: 2156.0
                        unit: lbf·in
                      ratio: 0.8449
                      ok: true
                    - key: bottom_rail
                      title: Bottom rail bending
                      reference: IBC 1709.3.1; source 8.1
                      compares: Moment
                      allowable:
                        value: 30.21
                        unit: psf
                      demand:
                        value: 1821.0
                        unit: lbf·in
                      capacity:
                        value: 2890.0
                        unit: lbf·in
                      ratio: 0.6304
                      ok: true
                    - key: bracket
                      title: Rail bracket
                      reference: IBC 1709.3.1; source 8.3
                      compares: Shear
                      allowable:
                        value: 37.64
                        unit: psf
                      demand:
                        value: 101.2
                        unit: lbf
                      capacity:
                        value: 200.0
                        unit: lbf
                      ratio: 0.506
                      ok: true
                    - key: post
                      title: Post bending
                      reference: NDS 3.3; source 7.2.1
                      compares: Moment
                      allowable:
                        value: 19.04
                        unit: psf
                      demand:
                        value: 8400.0
                        unit: lbf·in
                      capacity:
                        value: 8400.0
                        unit: lbf·in
                      ratio: 1.0
                      ok: true
                    - key: post_guard
                      title: Post under guard load
                      reference: IRC Table R301.5; source 7.2
                      compares: Moment
                      allowable: null
                      demand:
                        value: 8400.0
                        unit: lbf·in
                      capacity:
                        value: 8861.0
                        unit: lbf·in
                      ratio: 0.948
                      ok: true
                    - key: bracket_guard
                      title: Bracket under guard load
                      reference: IRC Table R301.5; source 8.3
                      compares: Guard load at one bracket
                      allowable: null
                      demand:
                        value: 200.0
                        unit: lbf
                      capacity:
                        value: 200.0
                        unit: lbf
                      ratio: null
                      ok: true
                    - key: top_rail_guard
                      title: Top rail under guard load
                      reference: IRC Table R301.5; source section 9
                      compares: Guard load at midspan
                      allowable: null
                      demand:
                        value: 200.0
                        unit: lbf
                      capacity:
                        value: 200.0
                        unit: lbf
                      ratio: null
                      ok: true
                    - key: rating
                      title: Largest spacing covered
                      reference: Scope of the source; Tables 3.1 to 3.4
                      compares: Largest spacing covered
                      allowable: null
                      demand:
                        value: 72.0
                        unit: in
                      capacity:
                        value: 72.0
                        unit: in
                      ratio: null
                      ok: true
                    as_published:
                      status: ok
                      allowable:
                        value: 19.04
                        unit: psf
                      governing: post
                      ratio: null
                      allowable_level: asd
                    printed:
                      value: 19.0
                      unit: psf
                    notes:
                    - code: rail-test-moment
                      kind: difference
                      text: 'Moment in the rail tests. Source: PL/4, rounded to 4.4
                        and 3.5 kip·in. Design: PL/6, not rounded. The lab''s own
                        Mu and EI columns are those of loads at the third points:
                        1097 × 42 / 6 = 7679.'
                    - code: bottom-rail-minimum
                      kind: difference
                      text: 'Weakest bottom rail. Source: 1038 lb, with 1038 / 2.5
                        taken as 420 lb. Design: 1032 lb. Specimen 9 is the weakest
                        in the lab''s table.'
                    - code: top-rail-minimum
                      kind: difference
                      text: 'Weakest top rail. Source: 828 lb, with 770 lb set aside
                        as an outlier. Design: 770 lb. Specimen 15 is also the lightest
                        that was weighed, so its low strength looks like real variation
                        in the product.'
                    - code: post-compression
                      kind: difference
                      text: 'Post in compression. Source: A 4 × 4 in section: 9892
                        lb. Design: A 3.5 × 3.5 in section: 7309 lb. A 4x4 is dressed
                        to 3 1/2 in, the size that the source uses in bending.'
                    - code: top-rail-guard-load
                      kind: open_point
                      text: Top rail under the 200 lb guard load. This passes only
                        on the source's word. It rests on a test of the whole assembly
                        that is not in this copy; the bare rail alone would be at
                        a ratio of 1.67 over 72 in.
                    - code: evaluation-scope
                      kind: note
                      text: What the evaluation report covers. ESR-3947 describes
                        baluster infill, not glass, and asks for posts of specific
                        gravity 0.55, which is denser than spruce-pine-fir.
                    - code: report-renewal
                      kind: note
                      text: Age of the evaluation report. This copy of ESR-3947 covers
                        the 2009 to 2015 codes and was due for renewal in September
                        2017. Check the current edition.
                    - code: monolithic-glass
                      kind: note
                      text: Monolithic glass. The glass is monolithic. The IBC generally
                        asks for laminated glass in guards, so check the local rule.
                    installation:
                    - item: Posts
                      text: 4x4 treated wood, No. 2 spruce-pine-fir or better, at
                        6'-0" on centre or closer.
                    - item: Glass
                      text: 1/4 in monolithic glass.
                    sources:
                    - slug: esr-3947
                      title: Evaluation report on the Trex Transcend and Select railing
                        systems
                      publisher: ICC Evaluation Service
                      reference: ESR-3947
                      issued: September 2016
                      standards: IBC and IRC 2009, 2012 and 2015, ICC-ES AC174
                    - slug: trex-glass-guardrail
                      title: Trex Transcend glass guardrail calculations for the IRC
                      publisher: ''
                      reference: Revision 0
                      issued: 31 December 2019
                      standards: IRC 2018, NDS 2012, ADM 2015
                    versions:
                      engine: 1.0.0
                      catalogue: 0123456789ab
          description: ''
        '304':
          description: The ETag still holds.
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/products/{slug}/check/:
    get:
      operationId: check
      description: The demand, capacity and ratio of every check.
      summary: Check a geometry under a load
      parameters:
      - in: query
        name: anchorage
        schema:
          type: string
          enum:
          - bolt
          - lag
        description: '**divider**: Anchors. Lag screws go in from above. Through-bolts
          are stronger, but need access from below. Default: `lag`.'
      - in: query
        name: angle
        schema:
          type: string
        description: '**decking**: Angle to the joists. 90 for boards laid square;
          45 for the usual diagonal. From 10 deg to 90 deg, such as `90 deg`. Default:
          `90 deg`.'
      - in: query
        name: base_height
        schema:
          type: string
        description: '**guardrail, fence, divider**: Base above grade. How high the
          deck or wall that it stands on is. Zero on the ground. From 0 ft to 500
          ft, such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: basis
        schema:
          type: string
          enum:
          - design
          - published
        description: 'Basis. Design applies the findings and is fit to build with.
          Published takes the source''s own assumptions, to compare. Default: `design`.'
      - in: query
        name: code
        schema:
          type: string
          enum:
          - IBC
          - IRC
        description: '**guardrail**: Building code. The IRC covers houses, duplexes
          and townhouses. The IBC covers other buildings. Default: `IRC`.'
      - in: query
        name: crest_distance
        schema:
          type: string
        description: '**guardrail, fence, divider**: Distance from the crest. x: measured
          level, from the crest to the site. From 0 ft to 100,000 ft, such as `0 ft`.
          Default: `0 ft`.'
      - in: query
        name: crest_side
        schema:
          type: string
          enum:
          - downwind
          - upwind
        description: '**guardrail, fence, divider**: Side of the crest. On an escarpment,
          the high ground behind the edge is downwind. Default: `downwind`.'
      - in: query
        name: edition
        schema:
          type: string
          enum:
          - 7-10
          - 7-16
          - 7-22
        description: '**guardrail, fence, divider**: ASCE 7 edition. The 2024 IBC
          refers to 7-22, the 2018 and 2021 to 7-16, and the 2012 and 2015 to 7-10.
          Default: `7-22`.'
      - in: query
        name: exposure
        schema:
          type: string
          enum:
          - B
          - C
          - D
        description: '**guardrail, fence, divider**: Exposure. How open the ground
          is upwind. If in doubt between two, take the later letter.'
      - in: query
        name: footing_diameter
        schema:
          type: string
        description: '**fence**: Footing diameter. Of the concrete round the post.
          From 6 in to 120 in, such as `12 in`. Default: `12 in`.'
      - in: query
        name: ground_elevation
        schema:
          type: string
        description: '**guardrail, fence, divider**: Ground elevation. Above sea level.
          Thinner air lowers the pressure, so zero is always safe. From 0 ft to 15,000
          ft, such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: height
        schema:
          type: string
        description: |-
          **guardrail**: Rail height. From the deck to the top of the rail: 36 or 42 in. From 12 in to 240 in, such as `42 in`. Required.

          **fence**: Fence height. From the top of the footing to the top slat. From 12 in to 360 in, such as `6 ft`. Required.

          **divider**: Divider height. From the base plate to the top board. From 12 in to 360 in, such as `6 ft`. Required.
      - in: query
        name: hill_height
        schema:
          type: string
        description: '**guardrail, fence, divider**: Height of the feature. H: its
          crest above the ground upwind. From 1 ft to 15,000 ft, such as `200 ft`.'
      - in: query
        name: hill_length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Half-length of the feature. Lh:
          the distance upwind from the crest to where the ground is half as high.
          From 1 ft to 100,000 ft, such as `600 ft`.'
      - in: query
        name: kzt
        schema:
          type: string
        description: '**guardrail, fence, divider**: Topographic factor Kzt. 1 on
          flat ground. Type it, or describe the ridge, escarpment or hill instead.
          From 1 to 4, such as `1`. Default: `1`.'
      - in: query
        name: length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Length of the run. End to end,
          in one straight line. Longer runs have higher pressures near their ends.
          From 1 ft to 5,000 ft, such as `100 ft`.'
      - in: query
        name: live_load
        schema:
          type: string
        description: '**decking**: Live load. People and furniture: commonly 40 psf
          at a house, and 100 psf where the public gathers. From 0 psf to 5,000 psf,
          such as `100 psf`.'
      - in: query
        name: open_ratio
        schema:
          type: string
        description: '**fence**: Open ratio. Gap / (gap + slat). Zero for a solid
          fence. From 0 to 0.95, such as `0`. Default: `0`.'
      - in: query
        name: post
        schema:
          type: string
          enum:
          - corner
          - line
        description: '**fence**: Post. A corner post carries a whole bay on its own
          section. In a layout, this sets the two end posts. Default: `line`.'
      - in: query
        name: return_length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Return at a corner. How far the
          run carries on round a corner. Zero for a free end. From 0 ft to 5,000 ft,
          such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: returns
        schema:
          type: string
          enum:
          - both
          - one
        description: '**guardrail, fence, divider**: Ends with a return. A return
          relieves only the end that has it. Default: `one`.'
      - in: path
        name: slug
        schema:
          type: string
        description: A product, as `products/` lists it.
        required: true
        examples:
          Example:
            value: trex-select-2x6
      - in: query
        name: snow_load
        schema:
          type: string
        description: '**decking**: Snow load. On the deck itself, drifts included.
          It is not added to the live load. From 0 psf to 5,000 psf, such as `300
          psf`.'
        examples:
          Example:
            value: 300 psf
      - in: query
        name: soil_class
        schema:
          type: string
          enum:
          - '1'
          - '2'
          - '3'
          - '4'
          - '5'
        description: '**fence**: Soil. The class in IBC Table 1806.2. Without a soils
          report, take class 5. Default: `5`.'
      - in: query
        name: spacing
        schema:
          type: string
        description: |-
          **decking**: Joist spacing. Centre to centre, measured square to the joists. From 1 in to 240 in, such as `16 in`. Required.

          **guardrail, fence, divider**: Post spacing. Centre to centre, or clear between the posts on a product that is rated by clear span. From 8 in to 600 in, such as `6 ft`. Required.
        required: true
        examples:
          Example:
            value: 24 in
      - in: query
        name: speed_level
        schema:
          type: string
          enum:
          - nominal
          - ultimate
        description: '**guardrail, fence, divider**: Speed level. Codes since 2012
          give ultimate speeds. Older forms give nominal (ASD) speeds, about 22% lower.
          Default: `ultimate`.'
      - in: query
        name: steps
        schema:
          type: string
          enum:
          - 'false'
          - 'true'
        description: 'Steps. Adds `steps`: the working, from the same record as a
          report''s. Default: `false`.'
      - in: query
        name: topography
        schema:
          type: string
          enum:
          - escarpment
          - hill
          - ridge
        description: '**guardrail, fence, divider**: Ridge, escarpment or hill. Wind
          speeds up over a crest. Choose the feature to have Kzt worked out.'
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      - in: query
        name: use
        schema:
          type: string
          enum:
          - guard
          - screen
        description: '**divider**: Use. A guard stands at an edge where someone could
          fall, and must also carry people''s weight. Default: `screen`.'
      - in: query
        name: wind_load
        schema:
          type: string
        description: '**guardrail, fence, divider**: Wind pressure. A uniform pressure
          on the whole face, where an engineer or the plans give one. From 0.1 psf
          to 2,000 psf, such as `25 psf`.'
      - in: query
        name: wind_load_level
        schema:
          type: string
          enum:
          - asd
          - strength
        description: '**guardrail, fence, divider**: Pressure level. Pressures worked
          from an ultimate speed are at strength level. ASD is 0.6 of that. Default:
          `asd`.'
      - in: query
        name: wind_speed
        schema:
          type: string
        description: '**guardrail, fence, divider**: Wind speed. The 3-second gust
          from the building department or the ASCE Hazard Tool. From 10 mph to 300
          mph, such as `115 mph`.'
      - in: query
        name: wood_gravity
        schema:
          type: string
        description: '**divider**: Specific gravity of the blocking. Southern pine
          0.55, Douglas fir-larch 0.50, hem-fir 0.43, spruce-pine-fir 0.42, western
          cedars 0.36. From 0.31 to 0.73, such as `0.55`. Default: `0.55`.'
      tags:
      - Questions
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Answer'
              examples:
                Example:
                  value:
                    product: trex-select-2x6
                    name: Trex Select 2x6
                    question: check
                    basis: design
                    inputs:
                      snow_load:
                        value: 300.0
                        unit: psf
                      angle:
                        value: 90.0
                        unit: deg
                      spacing:
                        value: 24.0
                        unit: in
                    status: fails
                    allowable: null
                    governing: deflection
                    ratio: 1.138
                    span_measured: centres
                    joist_spacing: null
                    calculated_span: null
                    checks:
                    - key: strength
                      title: Bending strength
                      reference: AC174 4.3.3; Select 2x6 sheets, the lesser of 16
                        and 24 in
                      compares: Moment under snow load
                      allowable: null
                      demand:
                        value: 843.8
                        unit: lbf·in
                      capacity:
                        value: 2512.0
                        unit: lbf·in
                      ratio: 0.3359
                      ok: true
                    - key: deflection
                      title: Deflection
                      reference: AC174 4.1 and ASTM D7032 5.3; Select 2x6 sheets,
                        the lesser of 16 and 24 in
                      compares: Deflection under snow load
                      allowable: null
                      demand:
                        value: 0.1012
                        unit: in
                      capacity:
                        value: 0.08889
                        unit: in
                      ratio: 1.138
                      ok: false
                    - key: rating
                      title: Span rating
                      reference: AC174 span rating; Letter
                      compares: Span rating
                      allowable: null
                      demand:
                        value: 24.0
                        unit: in
                      capacity:
                        value: 24.0
                        unit: in
                      ratio: null
                      ok: true
                    as_published:
                      status: fails
                      allowable: null
                      governing: deflection
                      ratio: 1.138
                    printed: null
                    notes:
                    - code: creep
                      kind: note
                      text: Creep and load duration. The source does not address creep
                        or the duration of load, and neither does this answer. Snow
                        that lies for months may leave a lasting sag.
                    installation: []
                    sources:
                    - slug: intertek-deck-spans
                      title: Snow and live load span analysis of Trex composite decking
                      publisher: Intertek-ATI
                      reference: ''
                      issued: Undated in this copy
                      standards: ICC-ES AC174, ASTM D7032
                    versions:
                      engine: 1.0.0
                      catalogue: 0123456789ab
          description: ''
        '304':
          description: The ETag still holds.
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/products/{slug}/layout/:
    get:
      operationId: layout
      description: The fewest posts that pass, for a run of fence, divider or glass
        rail. On the design basis only.
      summary: Lay out a run's posts
      parameters:
      - in: query
        name: anchorage
        schema:
          type: string
          enum:
          - bolt
          - lag
        description: '**divider**: Anchors. Lag screws go in from above. Through-bolts
          are stronger, but need access from below. Default: `lag`.'
      - in: query
        name: base_height
        schema:
          type: string
        description: 'Base above grade. How high the deck or wall that it stands on
          is. Zero on the ground. From 0 ft to 500 ft, such as `0 ft`. Default: `0
          ft`.'
      - in: query
        name: basis
        schema:
          type: string
          enum:
          - design
          - published
        description: 'Basis. Design applies the findings and is fit to build with.
          Published takes the source''s own assumptions, to compare. Default: `design`.'
      - in: query
        name: code
        schema:
          type: string
          enum:
          - IBC
          - IRC
        description: '**guardrail**: Building code. The IRC covers houses, duplexes
          and townhouses. The IBC covers other buildings. Default: `IRC`.'
      - in: query
        name: crest_distance
        schema:
          type: string
        description: 'Distance from the crest. x: measured level, from the crest to
          the site. From 0 ft to 100,000 ft, such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: crest_side
        schema:
          type: string
          enum:
          - downwind
          - upwind
        description: 'Side of the crest. On an escarpment, the high ground behind
          the edge is downwind. Default: `downwind`.'
      - in: query
        name: edition
        schema:
          type: string
          enum:
          - 7-10
          - 7-16
          - 7-22
        description: 'ASCE 7 edition. The 2024 IBC refers to 7-22, the 2018 and 2021
          to 7-16, and the 2012 and 2015 to 7-10. Default: `7-22`.'
      - in: query
        name: exposure
        schema:
          type: string
          enum:
          - B
          - C
          - D
        description: Exposure. How open the ground is upwind. If in doubt between
          two, take the later letter.
        examples:
          Example:
            value: C
      - in: query
        name: footing_diameter
        schema:
          type: string
        description: '**fence**: Footing diameter. Of the concrete round the post.
          From 6 in to 120 in, such as `12 in`. Default: `12 in`.'
      - in: query
        name: ground_elevation
        schema:
          type: string
        description: 'Ground elevation. Above sea level. Thinner air lowers the pressure,
          so zero is always safe. From 0 ft to 15,000 ft, such as `0 ft`. Default:
          `0 ft`.'
      - in: query
        name: height
        schema:
          type: string
        description: |-
          **guardrail**: Rail height. From the deck to the top of the rail: 36 or 42 in. From 12 in to 240 in, such as `42 in`. Required.

          **fence**: Fence height. From the top of the footing to the top slat. From 12 in to 360 in, such as `6 ft`. Required.

          **divider**: Divider height. From the base plate to the top board. From 12 in to 360 in, such as `6 ft`. Required.
        required: true
        examples:
          Example:
            value: 6 ft
      - in: query
        name: hill_height
        schema:
          type: string
        description: 'Height of the feature. H: its crest above the ground upwind.
          From 1 ft to 15,000 ft, such as `200 ft`.'
      - in: query
        name: hill_length
        schema:
          type: string
        description: 'Half-length of the feature. Lh: the distance upwind from the
          crest to where the ground is half as high. From 1 ft to 100,000 ft, such
          as `600 ft`.'
      - in: query
        name: kzt
        schema:
          type: string
        description: 'Topographic factor Kzt. 1 on flat ground. Type it, or describe
          the ridge, escarpment or hill instead. From 1 to 4, such as `1`. Default:
          `1`.'
      - in: query
        name: length
        schema:
          type: string
        description: Length of the run. End to end, in one straight line. Longer runs
          have higher pressures near their ends. From 1 ft to 5,000 ft, such as `100
          ft`. Required.
        required: true
        examples:
          Example:
            value: 10 ft
      - in: query
        name: open_ratio
        schema:
          type: string
        description: '**fence**: Open ratio. Gap / (gap + slat). Zero for a solid
          fence. From 0 to 0.95, such as `0`. Default: `0`.'
      - in: query
        name: post
        schema:
          type: string
          enum:
          - corner
          - line
        description: '**fence**: Post. A corner post carries a whole bay on its own
          section. In a layout, this sets the two end posts. Default: `line`.'
      - in: query
        name: return_length
        schema:
          type: string
        description: 'Return at a corner. How far the run carries on round a corner.
          Zero for a free end. From 0 ft to 5,000 ft, such as `0 ft`. Default: `0
          ft`.'
      - in: query
        name: returns
        schema:
          type: string
          enum:
          - both
          - one
        description: 'Ends with a return. A return relieves only the end that has
          it. Default: `one`.'
      - in: path
        name: slug
        schema:
          type: string
        description: A product, as `products/` lists it.
        required: true
        examples:
          Example:
            value: knotwood-fence-100
      - in: query
        name: soil_class
        schema:
          type: string
          enum:
          - '1'
          - '2'
          - '3'
          - '4'
          - '5'
        description: '**fence**: Soil. The class in IBC Table 1806.2. Without a soils
          report, take class 5. Default: `5`.'
      - in: query
        name: speed_level
        schema:
          type: string
          enum:
          - nominal
          - ultimate
        description: 'Speed level. Codes since 2012 give ultimate speeds. Older forms
          give nominal (ASD) speeds, about 22% lower. Default: `ultimate`.'
      - in: query
        name: steps
        schema:
          type: string
          enum:
          - 'false'
          - 'true'
        description: 'Steps. Adds `steps`: the working, from the same record as a
          report''s. Default: `false`.'
      - in: query
        name: topography
        schema:
          type: string
          enum:
          - escarpment
          - hill
          - ridge
        description: Ridge, escarpment or hill. Wind speeds up over a crest. Choose
          the feature to have Kzt worked out.
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      - in: query
        name: use
        schema:
          type: string
          enum:
          - guard
          - screen
        description: '**divider**: Use. A guard stands at an edge where someone could
          fall, and must also carry people''s weight. Default: `screen`.'
      - in: query
        name: wind_load
        schema:
          type: string
        description: Wind pressure. A uniform pressure on the whole face, where an
          engineer or the plans give one. From 0.1 psf to 2,000 psf, such as `25 psf`.
      - in: query
        name: wind_load_level
        schema:
          type: string
          enum:
          - asd
          - strength
        description: 'Pressure level. Pressures worked from an ultimate speed are
          at strength level. ASD is 0.6 of that. Default: `asd`.'
      - in: query
        name: wind_speed
        schema:
          type: string
        description: Wind speed. The 3-second gust from the building department or
          the ASCE Hazard Tool. From 10 mph to 300 mph, such as `115 mph`.
        examples:
          Example:
            value: 115 mph
      - in: query
        name: wood_gravity
        schema:
          type: string
        description: '**divider**: Specific gravity of the blocking. Southern pine
          0.55, Douglas fir-larch 0.50, hem-fir 0.43, spruce-pine-fir 0.42, western
          cedars 0.36. From 0.31 to 0.73, such as `0.55`. Default: `0.55`.'
      tags:
      - Questions
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Layout'
              examples:
                Example:
                  value:
                    product: knotwood-fence-100
                    name: Knotwood fence, 4 in posts
                    question: layout
                    basis: design
                    inputs:
                      height:
                        value: 72.0
                        unit: in
                      post: line
                      open_ratio: 0.0
                      soil_class: '5'
                      footing_diameter:
                        value: 12.0
                        unit: in
                      wind_speed:
                        value: 115.0
                        unit: mph
                      exposure: C
                      length:
                        value: 120.0
                        unit: in
                      speed_level: ultimate
                      edition: 7-22
                      base_height:
                        value: 0.0
                        unit: in
                      ground_elevation:
                        value: 0.0
                        unit: in
                      return_length:
                        value: 0.0
                        unit: in
                      returns: one
                      kzt: 1.0
                    status: ok
                    allowable: null
                    governing: post_bending
                    ratio: 0.4846
                    span_measured: centres
                    embedment_depth:
                      value: 89.24
                      unit: in
                    slat_deflection:
                      value: 0.2093
                      unit: in
                    post_deflection:
                      value: 0.672
                      unit: in
                    checks:
                    - key: slat_bending
                      title: Slat bending
                      reference: ADM Part VI; source's slat check
                      compares: Bending stress
                      allowable: null
                      demand:
                        value: 1776.0
                        unit: psi
                      capacity:
                        value: 5200.0
                        unit: psi
                      ratio: 0.3415
                      ok: true
                    - key: slat_shear
                      title: Slat shear
                      reference: ADM Part VI; source's slat check
                      compares: Shear stress
                      allowable: null
                      demand:
                        value: 35.83
                        unit: psi
                      capacity:
                        value: 4012.0
                        unit: psi
                      ratio: 0.008931
                      ok: true
                    - key: slat_screws
                      title: Slat screws
                      reference: ADM J.5; source's fastener check
                      compares: Load on one screw
                      allowable: null
                      demand:
                        value: 12.25
                        unit: lbf
                      capacity:
                        value: 126.3
                        unit: lbf
                      ratio: 0.09694
                      ok: true
                    - key: post_bending
                      title: Post bending
                      reference: ADM Part VI; source's post checks
                      compares: Bending stress
                      allowable: null
                      demand:
                        value: 9450.0
                        unit: psi
                      capacity:
                        value: 19500.0
                        unit: psi
                      ratio: 0.4846
                      ok: true
                    - key: post_shear
                      title: Post shear
                      reference: ADM Part VI; source's post checks
                      compares: Shear stress
                      allowable: null
                      demand:
                        value: 719.8
                        unit: psi
                      capacity:
                        value: 13140.0
                        unit: psi
                      ratio: 0.05478
                      ok: true
                    - key: rating
                      title: Largest spacing covered
                      reference: Scope of the source; general note 13 and the slat
                        check
                      compares: Largest spacing covered
                      allowable: null
                      demand:
                        value: 60.0
                        unit: in
                      capacity:
                        value: 72.0
                        unit: in
                      ratio: null
                      ok: true
                    as_published:
                      status: ok
                      allowable:
                        value: 72.0
                        unit: in
                      governing: rating
                      ratio: null
                    printed: null
                    notes:
                    - code: not_a_guard
                      kind: caution
                      text: This fence is not a guard. Do not use it where someone
                        could fall.
                    - code: frost_depth
                      kind: note
                      text: The footing depth resists the sideways load alone (IBC
                        1807.3.2.1, not constrained). A wider footing or a firmer
                        soil class makes it shallower. Frost depth is the jurisdiction's,
                        and may be deeper.
                    - code: rooftops
                      kind: note
                      text: Wind is for a freestanding wall. Rooftops and parapets
                        have their own rules, not covered here.
                    - code: short_run
                      kind: note
                      text: The run is shorter than twice its height, so every post
                        takes a whole bay (ASCE 7 Case B).
                    - code: wind_bases
                      kind: difference
                      text: The published basis takes one average wind pressure along
                        the whole run (17.7 psf ASD). The design basis takes the highest
                        that ASCE 7 gives, which on a long run is at its ends (17.7
                        psf ASD), and lets it act a little higher on the posts.
                    - code: resultant-height
                      kind: difference
                      text: 'Height of the resultant. Source: Mid-height. Design:
                        0.55 of the height. ASCE 7 raises the resultant on a wall
                        that stands on the ground, which adds 10% to the post''s moment.'
                    - code: screw-pull-out
                      kind: difference
                      text: 'Screw pull-out. Source: A yield strength of 30 ksi. Design:
                        25 ksi. 25 ksi is the source''s own yield strength for 6063-T6;
                        30 ksi is its tensile strength.'
                    - code: footing
                      kind: note
                      text: The footing is not the source's. The source gives no footing.
                        Its depth here is Spanwise's own calculation, by IBC 1807.3.2.1.
                    installation:
                    - item: Posts
                      text: 4 in post KESG100100, 6061-T6, as set out in the layout.
                    - item: Slats
                      text: '6 in slat KES15016, 6063-T5, with 2 screws at each end:
                        #10 self-tapping screw.'
                    - item: Footings
                      text: Concrete, 12" across and 7'-6" deep or more, in class
                        5 soil.
                    sources:
                    - slug: pve-knotwood-fencing
                      title: Knotwood standard fencing calculations
                      publisher: PVE, LLC
                      reference: ''
                      issued: 26 March 2020
                      standards: IBC 2015, Florida Building Code 2017, ASCE 7-10,
                        ADM 2010
                    versions:
                      engine: 1.0.0
                      catalogue: 0123456789ab
                    wind:
                      edition: 7-22
                      ultimate_wind_speed:
                        value: 115.0
                        unit: mph
                      nominal_wind_speed:
                        value: 89.08
                        unit: mph
                      kz: 0.8512
                      ke: 1.0
                      kzt: 1.0
                      kd: 0.85
                      gust_factor: 0.85
                      velocity_pressure:
                        value: 28.82
                        unit: psf
                      velocity_pressure_level: strength
                      case_a:
                        start:
                          value: 0.0
                          unit: in
                        end:
                          value: 120.0
                          unit: in
                        cf: 1.417
                        pressure:
                          value: 29.5
                          unit: psf
                        force:
                          value: 1770.0
                          unit: lbf
                        pressure_level: strength
                      case_b:
                        eccentricity:
                          value: 24.0
                          unit: in
                      case_c: []
                      resultant_height:
                        value: 39.6
                        unit: in
                      design_pressure:
                        value: 17.7
                        unit: psf
                      design_pressure_level: asd
                      equivalent_uniform_pressure:
                        value: 19.47
                        unit: psf
                      equivalent_uniform_pressure_level: asd
                    zones:
                    - start:
                        value: 0.0
                        unit: in
                      end:
                        value: 120.0
                        unit: in
                      pressure:
                        value: 17.7
                        unit: psf
                      pressure_level: asd
                      allowable: null
                    posts:
                    - position:
                        value: 0.0
                        unit: in
                      tributary_width:
                        value: 60.0
                        unit: in
                      corner: false
                      embedment_depth:
                        value: 89.24
                        unit: in
                      ratio: 0.4846
                      governing: post_bending
                      pressure:
                        value: 17.7
                        unit: psf
                      pressure_level: asd
                    - position:
                        value: 60.0
                        unit: in
                      tributary_width:
                        value: 60.0
                        unit: in
                      corner: false
                      embedment_depth:
                        value: 89.24
                        unit: in
                      ratio: 0.4846
                      governing: post_bending
                      pressure:
                        value: 17.7
                        unit: psf
                      pressure_level: asd
                    - position:
                        value: 120.0
                        unit: in
                      tributary_width:
                        value: 60.0
                        unit: in
                      corner: false
                      embedment_depth:
                        value: 89.24
                        unit: in
                      ratio: 0.4846
                      governing: post_bending
                      pressure:
                        value: 17.7
                        unit: psf
                      pressure_level: asd
                    bays:
                    - start:
                        value: 0.0
                        unit: in
                      width:
                        value: 60.0
                        unit: in
                      ratio: 0.3415
                      governing: slat_bending
                      pressure:
                        value: 17.7
                        unit: psf
                      pressure_level: asd
                    - start:
                        value: 60.0
                        unit: in
                      width:
                        value: 60.0
                        unit: in
                      ratio: 0.3415
                      governing: slat_bending
                      pressure:
                        value: 17.7
                        unit: psf
                      pressure_level: asd
                    materials:
                    - item: 'Line post: 4 in post KESG100100, 6061-T6'
                      quantity: 3
                      length: null
                    - item: 'Slat: 6 in slat KES15016, 6063-T5, for a bay of'
                      quantity: 24
                      length:
                        value: 60.0
                        unit: in
                    - item: 'Screw: #10 self-tapping screw'
                      quantity: 96
                      length: null
                    - item: Concrete footing, with a diameter of
                      quantity: 3
                      length:
                        value: 12.0
                        unit: in
                    posts_at_one_spacing: 3
                    remedies: []
          description: ''
        '304':
          description: The ETag still holds.
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/products/{slug}/table/:
    get:
      operationId: table
      description: Each cell is the look-up for its inputs. Giving an input that the
        table varies narrows it to that value.
      summary: A whole span or load table
      parameters:
      - in: query
        name: anchorage
        schema:
          type: string
          enum:
          - bolt
          - lag
        description: '**divider**: Anchors. Lag screws go in from above. Through-bolts
          are stronger, but need access from below. Default: `lag`.'
      - in: query
        name: angle
        schema:
          type: string
        description: '**decking**: Angle to the joists. 90 for boards laid square;
          45 for the usual diagonal. From 10 deg to 90 deg, such as `90 deg`. Default:
          `90 deg`.'
      - in: query
        name: base_height
        schema:
          type: string
        description: '**guardrail, fence, divider**: Base above grade. How high the
          deck or wall that it stands on is. Zero on the ground. From 0 ft to 500
          ft, such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: basis
        schema:
          type: string
          enum:
          - design
          - published
        description: 'Basis. Design applies the findings and is fit to build with.
          Published takes the source''s own assumptions, to compare. Default: `design`.'
      - in: query
        name: by
        schema:
          type: string
          enum:
          - load
          - pressure
          - rating
          - spacing
          - speed
        description: Rows. What the rows step through. Without it, the other inputs
          decide, or else the product's usual table is given.
      - in: query
        name: code
        schema:
          type: string
          enum:
          - IBC
          - IRC
        description: '**guardrail**: Building code. The IRC covers houses, duplexes
          and townhouses. The IBC covers other buildings. Default: `IRC`.'
      - in: query
        name: crest_distance
        schema:
          type: string
        description: '**guardrail, fence, divider**: Distance from the crest. x: measured
          level, from the crest to the site. From 0 ft to 100,000 ft, such as `0 ft`.
          Default: `0 ft`.'
      - in: query
        name: crest_side
        schema:
          type: string
          enum:
          - downwind
          - upwind
        description: '**guardrail, fence, divider**: Side of the crest. On an escarpment,
          the high ground behind the edge is downwind. Default: `downwind`.'
      - in: query
        name: edition
        schema:
          type: string
          enum:
          - 7-10
          - 7-16
          - 7-22
        description: '**guardrail, fence, divider**: ASCE 7 edition. The 2024 IBC
          refers to 7-22, the 2018 and 2021 to 7-16, and the 2012 and 2015 to 7-10.
          Default: `7-22`.'
      - in: query
        name: exposure
        schema:
          type: string
          enum:
          - B
          - C
          - D
        description: '**guardrail, fence, divider**: Exposure. How open the ground
          is upwind. If in doubt between two, take the later letter.'
      - in: query
        name: footing_diameter
        schema:
          type: string
        description: '**fence**: Footing diameter. Of the concrete round the post.
          From 6 in to 120 in, such as `12 in`. Default: `12 in`.'
      - in: query
        name: format
        schema:
          type: string
          enum:
          - csv
          - json
          - xlsx
        description: 'Format. CSV has a record for each cell. XLSX has those too,
          after a sheet that is laid out to read. Default: `json`.'
      - in: query
        name: ground_elevation
        schema:
          type: string
        description: '**guardrail, fence, divider**: Ground elevation. Above sea level.
          Thinner air lowers the pressure, so zero is always safe. From 0 ft to 15,000
          ft, such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: height
        schema:
          type: string
        description: |-
          **guardrail**: Rail height. From the deck to the top of the rail: 36 or 42 in. From 12 in to 240 in, such as `42 in`.

          **fence**: Fence height. From the top of the footing to the top slat. From 12 in to 360 in, such as `6 ft`.

          **divider**: Divider height. From the base plate to the top board. From 12 in to 360 in, such as `6 ft`.
      - in: query
        name: hill_height
        schema:
          type: string
        description: '**guardrail, fence, divider**: Height of the feature. H: its
          crest above the ground upwind. From 1 ft to 15,000 ft, such as `200 ft`.'
      - in: query
        name: hill_length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Half-length of the feature. Lh:
          the distance upwind from the crest to where the ground is half as high.
          From 1 ft to 100,000 ft, such as `600 ft`.'
      - in: query
        name: kzt
        schema:
          type: string
        description: '**guardrail, fence, divider**: Topographic factor Kzt. 1 on
          flat ground. Type it, or describe the ridge, escarpment or hill instead.
          From 1 to 4, such as `1`. Default: `1`.'
      - in: query
        name: length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Length of the run. End to end,
          in one straight line. Longer runs have higher pressures near their ends.
          From 1 ft to 5,000 ft, such as `100 ft`.'
      - in: query
        name: live_load
        schema:
          type: string
        description: '**decking**: Live load. People and furniture: commonly 40 psf
          at a house, and 100 psf where the public gathers. From 0 psf to 5,000 psf,
          such as `100 psf`.'
      - in: query
        name: open_ratio
        schema:
          type: string
        description: '**fence**: Open ratio. Gap / (gap + slat). Zero for a solid
          fence. From 0 to 0.95, such as `0`. Default: `0`.'
      - in: query
        name: post
        schema:
          type: string
          enum:
          - corner
          - line
        description: '**fence**: Post. A corner post carries a whole bay on its own
          section. In a layout, this sets the two end posts. Default: `line`.'
      - in: query
        name: return_length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Return at a corner. How far the
          run carries on round a corner. Zero for a free end. From 0 ft to 5,000 ft,
          such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: returns
        schema:
          type: string
          enum:
          - both
          - one
        description: '**guardrail, fence, divider**: Ends with a return. A return
          relieves only the end that has it. Default: `one`.'
      - in: path
        name: slug
        schema:
          type: string
        description: A product, as `products/` lists it.
        required: true
      - in: query
        name: snow_load
        schema:
          type: string
        description: '**decking**: Snow load. On the deck itself, drifts included.
          It is not added to the live load. From 0 psf to 5,000 psf, such as `300
          psf`.'
      - in: query
        name: soil_class
        schema:
          type: string
          enum:
          - '1'
          - '2'
          - '3'
          - '4'
          - '5'
        description: '**fence**: Soil. The class in IBC Table 1806.2. Without a soils
          report, take class 5. Default: `5`.'
      - in: query
        name: spacing
        schema:
          type: string
        description: |-
          **decking**: Joist spacing. Centre to centre, measured square to the joists. From 1 in to 240 in, such as `16 in`.

          **guardrail, fence, divider**: Post spacing. Centre to centre, or clear between the posts on a product that is rated by clear span. From 8 in to 600 in, such as `6 ft`.
      - in: query
        name: speed_level
        schema:
          type: string
          enum:
          - nominal
          - ultimate
        description: '**guardrail, fence, divider**: Speed level. Codes since 2012
          give ultimate speeds. Older forms give nominal (ASD) speeds, about 22% lower.
          Default: `ultimate`.'
      - in: query
        name: topography
        schema:
          type: string
          enum:
          - escarpment
          - hill
          - ridge
        description: '**guardrail, fence, divider**: Ridge, escarpment or hill. Wind
          speeds up over a crest. Choose the feature to have Kzt worked out.'
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      - in: query
        name: use
        schema:
          type: string
          enum:
          - guard
          - screen
        description: '**divider**: Use. A guard stands at an edge where someone could
          fall, and must also carry people''s weight. Default: `screen`.'
      - in: query
        name: wind_load
        schema:
          type: string
        description: '**guardrail, fence, divider**: Wind pressure. A uniform pressure
          on the whole face, where an engineer or the plans give one. From 0.1 psf
          to 2,000 psf, such as `25 psf`.'
      - in: query
        name: wind_load_level
        schema:
          type: string
          enum:
          - asd
          - strength
        description: '**guardrail, fence, divider**: Pressure level. Pressures worked
          from an ultimate speed are at strength level. ASD is 0.6 of that. Default:
          `asd`.'
      - in: query
        name: wind_speed
        schema:
          type: string
        description: '**guardrail, fence, divider**: Wind speed. The 3-second gust
          from the building department or the ASCE Hazard Tool. From 10 mph to 300
          mph, such as `115 mph`.'
      - in: query
        name: wood_gravity
        schema:
          type: string
        description: '**divider**: Specific gravity of the blocking. Southern pine
          0.55, Douglas fir-larch 0.50, hem-fir 0.43, spruce-pine-fir 0.42, western
          cedars 0.36. From 0.31 to 0.73, such as `0.55`. Default: `0.55`.'
      tags:
      - Questions
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Table'
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '304':
          description: The ETag still holds.
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/reports/:
    get:
      operationId: reports_list
      summary: List the reports of an API key's account
      tags:
      - reports
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReportSummaryList'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
    post:
      operationId: reports_create
      summary: Request a report, or the next revision of one
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: Such as a UUID. The same key and body give the same report; the
          same key with another body is a 422.
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportOrderRequest'
            examples:
              ADeck:
                value:
                  project:
                    name: Lakeside deck
                    state: MN
                  items:
                  - product: trex-select-2x6
                    inputs:
                      snow_load: 300 psf
                      spacing: 20 in
                summary: A deck
              AFenceLayout,InSummary:
                value:
                  project:
                    name: Boundary fence
                  items:
                  - product: knotwood-fence-100
                    question: layout
                    label: North side
                    inputs:
                      height: 6 ft
                      length: 100 ft
                      wind_speed: 115 mph
                      exposure: C
                  detail: summary
                  paper: a4
                summary: A fence layout, in summary
        required: true
      security:
      - apiKey: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Forbidden
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Conflict
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Request Entity Too Large
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unsupported Media Type
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unprocessable Entity
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/reports/{id}/:
    get:
      operationId: reports_retrieve
      summary: A report's progress and verdicts
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/reports/{id}/pdf/:
    get:
      operationId: reports_pdf_retrieve
      description: A 409 until the report's status is done.
      summary: Download a report
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Conflict
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/reports/{id}/retry/:
    post:
      operationId: reports_retry_create
      summary: Try a failed report again
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - apiKey: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Conflict
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/reports/{id}/review/:
    post:
      operationId: reports_review_create
      description: A 409 says why the report could not be sealed. Once it is, superseded_by
        is the sealed revision.
      summary: Ask for an engineer's review
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportReviewRequest'
      security:
      - apiKey: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Forbidden
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Not Found
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Conflict
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Request Entity Too Large
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unsupported Media Type
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/selector/:
    get:
      operationId: selector
      description: With a spacing, each product's check. Without one, its allowable
        span.
      summary: Try every product of a kind
      parameters:
      - in: query
        name: anchorage
        schema:
          type: string
          enum:
          - bolt
          - lag
        description: '**divider**: Anchors. Lag screws go in from above. Through-bolts
          are stronger, but need access from below. Default: `lag`.'
      - in: query
        name: angle
        schema:
          type: string
        description: '**decking**: Angle to the joists. 90 for boards laid square;
          45 for the usual diagonal. From 10 deg to 90 deg, such as `90 deg`. Default:
          `90 deg`.'
      - in: query
        name: base_height
        schema:
          type: string
        description: '**guardrail, fence, divider**: Base above grade. How high the
          deck or wall that it stands on is. Zero on the ground. From 0 ft to 500
          ft, such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: basis
        schema:
          type: string
          enum:
          - design
          - published
        description: 'Basis. Design applies the findings and is fit to build with.
          Published takes the source''s own assumptions, to compare. Default: `design`.'
      - in: query
        name: code
        schema:
          type: string
          enum:
          - IBC
          - IRC
        description: '**guardrail**: Building code. The IRC covers houses, duplexes
          and townhouses. The IBC covers other buildings. Default: `IRC`.'
      - in: query
        name: crest_distance
        schema:
          type: string
        description: '**guardrail, fence, divider**: Distance from the crest. x: measured
          level, from the crest to the site. From 0 ft to 100,000 ft, such as `0 ft`.
          Default: `0 ft`.'
      - in: query
        name: crest_side
        schema:
          type: string
          enum:
          - downwind
          - upwind
        description: '**guardrail, fence, divider**: Side of the crest. On an escarpment,
          the high ground behind the edge is downwind. Default: `downwind`.'
      - in: query
        name: edition
        schema:
          type: string
          enum:
          - 7-10
          - 7-16
          - 7-22
        description: '**guardrail, fence, divider**: ASCE 7 edition. The 2024 IBC
          refers to 7-22, the 2018 and 2021 to 7-16, and the 2012 and 2015 to 7-10.
          Default: `7-22`.'
      - in: query
        name: exposure
        schema:
          type: string
          enum:
          - B
          - C
          - D
        description: '**guardrail, fence, divider**: Exposure. How open the ground
          is upwind. If in doubt between two, take the later letter.'
      - in: query
        name: footing_diameter
        schema:
          type: string
        description: '**fence**: Footing diameter. Of the concrete round the post.
          From 6 in to 120 in, such as `12 in`. Default: `12 in`.'
      - in: query
        name: ground_elevation
        schema:
          type: string
        description: '**guardrail, fence, divider**: Ground elevation. Above sea level.
          Thinner air lowers the pressure, so zero is always safe. From 0 ft to 15,000
          ft, such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: height
        schema:
          type: string
        description: |-
          **guardrail**: Rail height. From the deck to the top of the rail: 36 or 42 in. From 12 in to 240 in, such as `42 in`. Required.

          **fence**: Fence height. From the top of the footing to the top slat. From 12 in to 360 in, such as `6 ft`. Required.

          **divider**: Divider height. From the base plate to the top board. From 12 in to 360 in, such as `6 ft`. Required.
        examples:
          Example:
            value: 7 ft
      - in: query
        name: hill_height
        schema:
          type: string
        description: '**guardrail, fence, divider**: Height of the feature. H: its
          crest above the ground upwind. From 1 ft to 15,000 ft, such as `200 ft`.'
      - in: query
        name: hill_length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Half-length of the feature. Lh:
          the distance upwind from the crest to where the ground is half as high.
          From 1 ft to 100,000 ft, such as `600 ft`.'
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - decking
          - divider
          - fence
          - guardrail
        description: Kind. The kind of product.
        required: true
        examples:
          Example:
            value: fence
      - in: query
        name: kzt
        schema:
          type: string
        description: '**guardrail, fence, divider**: Topographic factor Kzt. 1 on
          flat ground. Type it, or describe the ridge, escarpment or hill instead.
          From 1 to 4, such as `1`. Default: `1`.'
      - in: query
        name: length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Length of the run. End to end,
          in one straight line. Longer runs have higher pressures near their ends.
          From 1 ft to 5,000 ft, such as `100 ft`.'
      - in: query
        name: live_load
        schema:
          type: string
        description: '**decking**: Live load. People and furniture: commonly 40 psf
          at a house, and 100 psf where the public gathers. From 0 psf to 5,000 psf,
          such as `100 psf`.'
      - in: query
        name: open_ratio
        schema:
          type: string
        description: '**fence**: Open ratio. Gap / (gap + slat). Zero for a solid
          fence. From 0 to 0.95, such as `0`. Default: `0`.'
      - in: query
        name: post
        schema:
          type: string
          enum:
          - corner
          - line
        description: '**fence**: Post. A corner post carries a whole bay on its own
          section. In a layout, this sets the two end posts. Default: `line`.'
      - in: query
        name: return_length
        schema:
          type: string
        description: '**guardrail, fence, divider**: Return at a corner. How far the
          run carries on round a corner. Zero for a free end. From 0 ft to 5,000 ft,
          such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: returns
        schema:
          type: string
          enum:
          - both
          - one
        description: '**guardrail, fence, divider**: Ends with a return. A return
          relieves only the end that has it. Default: `one`.'
      - in: query
        name: snow_load
        schema:
          type: string
        description: '**decking**: Snow load. On the deck itself, drifts included.
          It is not added to the live load. From 0 psf to 5,000 psf, such as `300
          psf`.'
      - in: query
        name: soil_class
        schema:
          type: string
          enum:
          - '1'
          - '2'
          - '3'
          - '4'
          - '5'
        description: '**fence**: Soil. The class in IBC Table 1806.2. Without a soils
          report, take class 5. Default: `5`.'
      - in: query
        name: spacing
        schema:
          type: string
        description: |-
          **decking**: Joist spacing. Centre to centre, measured square to the joists. From 1 in to 240 in, such as `16 in`.

          **guardrail, fence, divider**: Post spacing. Centre to centre, or clear between the posts on a product that is rated by clear span. From 8 in to 600 in, such as `6 ft`.
      - in: query
        name: speed_level
        schema:
          type: string
          enum:
          - nominal
          - ultimate
        description: '**guardrail, fence, divider**: Speed level. Codes since 2012
          give ultimate speeds. Older forms give nominal (ASD) speeds, about 22% lower.
          Default: `ultimate`.'
      - in: query
        name: topography
        schema:
          type: string
          enum:
          - escarpment
          - hill
          - ridge
        description: '**guardrail, fence, divider**: Ridge, escarpment or hill. Wind
          speeds up over a crest. Choose the feature to have Kzt worked out.'
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      - in: query
        name: use
        schema:
          type: string
          enum:
          - guard
          - screen
        description: '**divider**: Use. A guard stands at an edge where someone could
          fall, and must also carry people''s weight. Default: `screen`.'
      - in: query
        name: wind_load
        schema:
          type: string
        description: '**guardrail, fence, divider**: Wind pressure. A uniform pressure
          on the whole face, where an engineer or the plans give one. From 0.1 psf
          to 2,000 psf, such as `25 psf`.'
        examples:
          Example:
            value: 20 psf
      - in: query
        name: wind_load_level
        schema:
          type: string
          enum:
          - asd
          - strength
        description: '**guardrail, fence, divider**: Pressure level. Pressures worked
          from an ultimate speed are at strength level. ASD is 0.6 of that. Default:
          `asd`.'
      - in: query
        name: wind_speed
        schema:
          type: string
        description: '**guardrail, fence, divider**: Wind speed. The 3-second gust
          from the building department or the ASCE Hazard Tool. From 10 mph to 300
          mph, such as `115 mph`.'
      - in: query
        name: wood_gravity
        schema:
          type: string
        description: '**divider**: Specific gravity of the blocking. Southern pine
          0.55, Douglas fir-larch 0.50, hem-fir 0.43, spruce-pine-fir 0.42, western
          cedars 0.36. From 0.31 to 0.73, such as `0.55`. Default: `0.55`.'
      tags:
      - Questions
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Selection'
              examples:
                Example:
                  value:
                    kind: fence
                    results:
                    - product: knotwood-fence-65
                      name: Knotwood fence, 2 1/2 in posts
                      question: allowable-span
                      basis: design
                      inputs:
                        height:
                          value: 84.0
                          unit: in
                        post: line
                        soil_class: '5'
                        footing_diameter:
                          value: 12.0
                          unit: in
                        wind_load:
                          value: 20.0
                          unit: psf
                        wind_load_level: asd
                      status: not_rated
                      allowable: null
                      governing: null
                      ratio: null
                      span_measured: centres
                      embedment_depth: null
                      slat_deflection: null
                      post_deflection: null
                      checks: []
                      as_published:
                        status: not_rated
                        allowable: null
                        governing: null
                        ratio: null
                      printed: null
                      notes:
                      - code: height_not_covered
                        kind: not_rated
                        text: The source covers heights up to 6'-0". Anything higher
                          needs its own engineering.
                      installation: []
                      sources:
                      - slug: pve-knotwood-fencing
                        title: Knotwood standard fencing calculations
                        publisher: PVE, LLC
                        reference: ''
                        issued: 26 March 2020
                        standards: IBC 2015, Florida Building Code 2017, ASCE 7-10,
                          ADM 2010
                      versions:
                        engine: 1.0.0
                        catalogue: 0123456789ab
                      largest_spacing: null
                      remedies:
                      - a height of 6'-0", and posts at 31 9/16" or closer
                    - product: knotwood-fence-100
                      name: Knotwood fence, 4 in posts
                      question: allowable-span
                      basis: design
                      inputs:
                        height:
                          value: 84.0
                          unit: in
                        post: line
                        soil_class: '5'
                        footing_diameter:
                          value: 12.0
                          unit: in
                        wind_load:
                          value: 20.0
                          unit: psf
                        wind_load_level: asd
                      status: not_rated
                      allowable: null
                      governing: null
                      ratio: null
                      span_measured: centres
                      embedment_depth: null
                      slat_deflection: null
                      post_deflection: null
                      checks: []
                      as_published:
                        status: not_rated
                        allowable: null
                        governing: null
                        ratio: null
                      printed: null
                      notes:
                      - code: height_not_covered
                        kind: not_rated
                        text: The source covers heights up to 6'-0". Anything higher
                          needs its own engineering.
                      installation: []
                      sources:
                      - slug: pve-knotwood-fencing
                        title: Knotwood standard fencing calculations
                        publisher: PVE, LLC
                        reference: ''
                        issued: 26 March 2020
                        standards: IBC 2015, Florida Building Code 2017, ASCE 7-10,
                          ADM 2010
                      versions:
                        engine: 1.0.0
                        catalogue: 0123456789ab
                      largest_spacing: null
                      remedies:
                      - a height of 6'-0", and posts at 6'-0" or closer
          description: ''
        '304':
          description: The ETag still holds.
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
  /api/v1/wind-pressure/:
    get:
      operationId: wind_pressure
      description: ASCE 7 wind on a freestanding wall.
      summary: Wind on a wall
      parameters:
      - in: query
        name: base_height
        schema:
          type: string
        description: 'Base above grade. How high the deck or wall that it stands on
          is. Zero on the ground. From 0 ft to 500 ft, such as `0 ft`. Default: `0
          ft`.'
      - in: query
        name: basis
        schema:
          type: string
          enum:
          - design
          - published
        description: 'Basis. Design applies the findings and is fit to build with.
          Published takes the source''s own assumptions, to compare. Default: `design`.'
      - in: query
        name: crest_distance
        schema:
          type: string
        description: 'Distance from the crest. x: measured level, from the crest to
          the site. From 0 ft to 100,000 ft, such as `0 ft`. Default: `0 ft`.'
      - in: query
        name: crest_side
        schema:
          type: string
          enum:
          - downwind
          - upwind
        description: 'Side of the crest. On an escarpment, the high ground behind
          the edge is downwind. Default: `downwind`.'
      - in: query
        name: edition
        schema:
          type: string
          enum:
          - 7-10
          - 7-16
          - 7-22
        description: 'ASCE 7 edition. The 2024 IBC refers to 7-22, the 2018 and 2021
          to 7-16, and the 2012 and 2015 to 7-10. Default: `7-22`.'
      - in: query
        name: exposure
        schema:
          type: string
          enum:
          - B
          - C
          - D
        description: Exposure. How open the ground is upwind. If in doubt between
          two, take the later letter.
        required: true
        examples:
          Example:
            value: C
      - in: query
        name: ground_elevation
        schema:
          type: string
        description: 'Ground elevation. Above sea level. Thinner air lowers the pressure,
          so zero is always safe. From 0 ft to 15,000 ft, such as `0 ft`. Default:
          `0 ft`.'
      - in: query
        name: height
        schema:
          type: string
        description: Height. Of the wall itself. From 12 in to 1,200 in, such as `6
          ft`.
        required: true
        examples:
          Example:
            value: 6 ft
      - in: query
        name: hill_height
        schema:
          type: string
        description: 'Height of the feature. H: its crest above the ground upwind.
          From 1 ft to 15,000 ft, such as `200 ft`.'
      - in: query
        name: hill_length
        schema:
          type: string
        description: 'Half-length of the feature. Lh: the distance upwind from the
          crest to where the ground is half as high. From 1 ft to 100,000 ft, such
          as `600 ft`.'
      - in: query
        name: kzt
        schema:
          type: string
        description: 'Topographic factor Kzt. 1 on flat ground. Type it, or describe
          the ridge, escarpment or hill instead. From 1 to 4, such as `1`. Default:
          `1`.'
      - in: query
        name: length
        schema:
          type: string
        description: Length of the run. End to end, in one straight line. Longer runs
          have higher pressures near their ends. From 1 ft to 5,000 ft, such as `100
          ft`.
        examples:
          Example:
            value: 12 ft
      - in: query
        name: open_ratio
        schema:
          type: string
        description: 'Open ratio. Gap / (gap + slat). Zero for a solid fence. From
          0 to 0.95, such as `0`. Default: `0`.'
      - in: query
        name: return_length
        schema:
          type: string
        description: 'Return at a corner. How far the run carries on round a corner.
          Zero for a free end. From 0 ft to 5,000 ft, such as `0 ft`. Default: `0
          ft`.'
      - in: query
        name: returns
        schema:
          type: string
          enum:
          - both
          - one
        description: 'Ends with a return. A return relieves only the end that has
          it. Default: `one`.'
      - in: query
        name: speed_level
        schema:
          type: string
          enum:
          - nominal
          - ultimate
        description: 'Speed level. Codes since 2012 give ultimate speeds. Older forms
          give nominal (ASD) speeds, about 22% lower. Default: `ultimate`.'
      - in: query
        name: steps
        schema:
          type: string
          enum:
          - 'false'
          - 'true'
        description: 'Steps. Adds `steps`: the working, from the same record as a
          report''s. Default: `false`.'
      - in: query
        name: topography
        schema:
          type: string
          enum:
          - escarpment
          - hill
          - ridge
        description: Ridge, escarpment or hill. Wind speeds up over a crest. Choose
          the feature to have Kzt worked out.
      - in: query
        name: units
        schema:
          type: string
          enum:
          - si
          - us
        description: 'Units. The units of the answer, and of a bare pressure, force
          or speed. Default: `us`.'
      - in: query
        name: wind_speed
        schema:
          type: string
        description: Wind speed. The 3-second gust from the building department or
          the ASCE Hazard Tool. From 10 mph to 300 mph, such as `115 mph`.
        required: true
        examples:
          Example:
            value: 115 mph
      tags:
      - Questions
      security:
      - apiKey: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WindPressure'
              examples:
                Example:
                  value:
                    edition: 7-22
                    ultimate_wind_speed:
                      value: 115.0
                      unit: mph
                    nominal_wind_speed:
                      value: 89.08
                      unit: mph
                    kz: 0.8512
                    ke: 1.0
                    kzt: 1.0
                    kd: 0.85
                    gust_factor: 0.85
                    velocity_pressure:
                      value: 28.82
                      unit: psf
                    velocity_pressure_level: strength
                    case_a:
                      start:
                        value: 0.0
                        unit: in
                      end:
                        value: 144.0
                        unit: in
                      cf: 1.4
                      pressure:
                        value: 29.15
                        unit: psf
                      force:
                        value: 2099.0
                        unit: lbf
                      pressure_level: strength
                    case_b:
                      eccentricity:
                        value: 28.8
                        unit: in
                    case_c:
                    - start:
                        value: 0.0
                        unit: in
                      end:
                        value: 72.0
                        unit: in
                      cf: 1.8
                      pressure:
                        value: 37.48
                        unit: psf
                      force:
                        value: 1349.0
                        unit: lbf
                      pressure_level: strength
                    - start:
                        value: 72.0
                        unit: in
                      end:
                        value: 144.0
                        unit: in
                      cf: 1.2
                      pressure:
                        value: 24.98
                        unit: psf
                      force:
                        value: 899.4
                        unit: lbf
                      pressure_level: strength
                    resultant_height:
                      value: 39.6
                      unit: in
                    design_pressure:
                      value: 22.49
                      unit: psf
                    design_pressure_level: asd
                    equivalent_uniform_pressure:
                      value: 24.74
                      unit: psf
                    equivalent_uniform_pressure_level: asd
                    basis: design
                    inputs:
                      wind_speed:
                        value: 115.0
                        unit: mph
                      exposure: C
                      height:
                        value: 72.0
                        unit: in
                      length:
                        value: 144.0
                        unit: in
                      speed_level: ultimate
                      edition: 7-22
                      base_height:
                        value: 0.0
                        unit: in
                      ground_elevation:
                        value: 0.0
                        unit: in
                      return_length:
                        value: 0.0
                        unit: in
                      returns: one
                      kzt: 1.0
                      open_ratio: 0.0
                    notes:
                    - code: rooftops
                      kind: note
                      text: Wind is for a freestanding wall. Rooftops and parapets
                        have their own rules, not covered here.
                    versions:
                      engine: 1.0.0
                      catalogue: 0123456789ab
          description: ''
        '304':
          description: The ETag still holds.
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Bad Request
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Unauthorized
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Too Many Requests
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: Service Unavailable
components:
  schemas:
    Answer:
      type: object
      description: One question about one product.
      properties:
        product:
          type: string
        name:
          type: string
        question:
          type: string
        status:
          enum:
          - ok
          - fails
          - not_rated
          type: string
          x-spec-enum-id: 2d6357ec395d2bd5
          description: |-
            not_rated means that the sources do not cover it. A note says why.

            * `ok` - ok
            * `fails` - fails
            * `not_rated` - not_rated
        allowable:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: Rounded down. Null unless the status is ok, and in a check.
        allowable_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
        governing:
          type: string
          nullable: true
          description: The key of the check that governs.
        ratio:
          type: number
          format: double
          nullable: true
          description: The largest ratio of any check.
        max_wind_speed:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: For a site given without its speed.
        max_wind_speed_level:
          enum:
          - ultimate
          - nominal
          type: string
          description: |-
            * `ultimate` - ultimate
            * `nominal` - nominal
          x-spec-enum-id: 1299ba28592ddfa7
        span_measured:
          enum:
          - centres
          - clear
          type: string
          description: |-
            * `centres` - centres
            * `clear` - clear
          x-spec-enum-id: 13500d3552875357
        joist_spacing:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: deck board.'
        calculated_span:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: deck board.'
        post_axial_capacity:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: glass guardrail on wood posts.'
        bare_top_rail_ratio:
          type: number
          format: double
          nullable: true
          description: 'Given by: glass guardrail on wood posts.'
        embedment_depth:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: aluminium slat fence.'
        slat_deflection:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: aluminium slat fence.'
        post_deflection:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: aluminium slat fence.'
        tube_required:
          type: boolean
          nullable: true
          description: 'Given by: privacy divider on base plates.'
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        as_published:
          $ref: '#/components/schemas/Verdict'
        printed:
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: number
          nullable: true
          description: The source's own figure for exactly these inputs.
        installation:
          type: array
          items:
            $ref: '#/components/schemas/Installation'
        wind:
          $ref: '#/components/schemas/Wind'
        zones:
          type: array
          items:
            $ref: '#/components/schemas/Zone'
        sources:
          type: array
          items:
            $ref: '#/components/schemas/Source'
        basis:
          enum:
          - design
          - published
          type: string
          description: |-
            * `design` - design
            * `published` - published
          x-spec-enum-id: f0d8843526c9ba50
        inputs:
          type: object
          additionalProperties:
            oneOf:
            - $ref: '#/components/schemas/Quantity'
            - type: number
            - type: string
          description: The inputs as they were read, with the defaults that applied.
        notes:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
        versions:
          $ref: '#/components/schemas/Versions'
      required:
      - allowable
      - as_published
      - basis
      - checks
      - governing
      - inputs
      - installation
      - name
      - notes
      - printed
      - product
      - question
      - ratio
      - sources
      - span_measured
      - status
      - versions
    BatchItemRequest:
      type: object
      description: One question.
      properties:
        product:
          type: string
          minLength: 1
        question:
          enum:
          - allowable-span
          - allowable-wind-load
          - check
          type: string
          description: |-
            * `allowable-span` - allowable-span
            * `allowable-wind-load` - allowable-wind-load
            * `check` - check
          x-spec-enum-id: c9a6777958d5b1e3
        inputs:
          type: object
          additionalProperties:
            oneOf:
            - type: string
            - type: number
            minLength: 1
          description: The question's parameters.
      required:
      - inputs
      - product
      - question
    BatchRequest:
      type: object
      description: Up to 1,000 questions.
      properties:
        requests:
          type: array
          items:
            $ref: '#/components/schemas/BatchItemRequest'
      required:
      - requests
    BatchResult:
      oneOf:
      - $ref: '#/components/schemas/Answer'
      - $ref: '#/components/schemas/Problem'
    BatchResults:
      type: object
      description: In the order asked. An item that is refused is a problem, with
        a numeric `status` and `errors`.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/BatchResult'
      required:
      - results
    Bay:
      type: object
      description: Between two posts' centres.
      properties:
        start:
          $ref: '#/components/schemas/Quantity'
        width:
          $ref: '#/components/schemas/Quantity'
        ratio:
          type: number
          format: double
          nullable: true
          description: Demand over capacity, rounded up. Null for a rating or a proof
            test.
        governing:
          type: string
          nullable: true
          description: The key of the check that governs.
        pressure:
          $ref: '#/components/schemas/Quantity'
        pressure_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
      required:
      - governing
      - pressure
      - pressure_level
      - ratio
      - start
      - width
    CaseB:
      type: object
      description: Case A's force, off centre.
      properties:
        eccentricity:
          $ref: '#/components/schemas/Quantity'
      required:
      - eccentricity
    Check:
      type: object
      description: One check. Where the question finds an allowable, demand and ratio
        are those at that allowable.
      properties:
        key:
          type: string
        title:
          type: string
        reference:
          type: string
        compares:
          type: string
          description: What the demand and the capacity are.
        allowable:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: What this check alone would allow.
        demand:
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: number
        capacity:
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: number
        ratio:
          type: number
          format: double
          nullable: true
          description: Demand over capacity, rounded up. Null for a rating or a proof
            test.
        ok:
          type: boolean
      required:
      - allowable
      - capacity
      - compares
      - demand
      - key
      - ok
      - ratio
      - reference
      - title
    Choice:
      type: object
      description: One product's answer in the selector.
      properties:
        product:
          type: string
        name:
          type: string
        question:
          type: string
        status:
          enum:
          - ok
          - fails
          - not_rated
          type: string
          x-spec-enum-id: 2d6357ec395d2bd5
          description: |-
            not_rated means that the sources do not cover it. A note says why.

            * `ok` - ok
            * `fails` - fails
            * `not_rated` - not_rated
        allowable:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: Rounded down. Null unless the status is ok, and in a check.
        allowable_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
        governing:
          type: string
          nullable: true
          description: The key of the check that governs.
        ratio:
          type: number
          format: double
          nullable: true
          description: The largest ratio of any check.
        max_wind_speed:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: For a site given without its speed.
        max_wind_speed_level:
          enum:
          - ultimate
          - nominal
          type: string
          description: |-
            * `ultimate` - ultimate
            * `nominal` - nominal
          x-spec-enum-id: 1299ba28592ddfa7
        span_measured:
          enum:
          - centres
          - clear
          type: string
          description: |-
            * `centres` - centres
            * `clear` - clear
          x-spec-enum-id: 13500d3552875357
        joist_spacing:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: deck board.'
        calculated_span:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: deck board.'
        post_axial_capacity:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: glass guardrail on wood posts.'
        bare_top_rail_ratio:
          type: number
          format: double
          nullable: true
          description: 'Given by: glass guardrail on wood posts.'
        embedment_depth:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: aluminium slat fence.'
        slat_deflection:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: aluminium slat fence.'
        post_deflection:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: aluminium slat fence.'
        tube_required:
          type: boolean
          nullable: true
          description: 'Given by: privacy divider on base plates.'
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        as_published:
          $ref: '#/components/schemas/Verdict'
        printed:
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: number
          nullable: true
          description: The source's own figure for exactly these inputs.
        installation:
          type: array
          items:
            $ref: '#/components/schemas/Installation'
        wind:
          $ref: '#/components/schemas/Wind'
        zones:
          type: array
          items:
            $ref: '#/components/schemas/Zone'
        sources:
          type: array
          items:
            $ref: '#/components/schemas/Source'
        basis:
          enum:
          - design
          - published
          type: string
          description: |-
            * `design` - design
            * `published` - published
          x-spec-enum-id: f0d8843526c9ba50
        inputs:
          type: object
          additionalProperties:
            oneOf:
            - $ref: '#/components/schemas/Quantity'
            - type: number
            - type: string
          description: The inputs as they were read, with the defaults that applied.
        notes:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
        versions:
          $ref: '#/components/schemas/Versions'
        largest_spacing:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: To build with, whether or not the spacing that was given works.
        remedies:
          type: array
          items:
            type: string
          description: What would make it work. Each is enough by itself.
      required:
      - allowable
      - as_published
      - basis
      - checks
      - governing
      - inputs
      - installation
      - largest_spacing
      - name
      - notes
      - printed
      - product
      - question
      - ratio
      - remedies
      - sources
      - span_measured
      - status
      - versions
    Condition:
      type: object
      description: A condition of use.
      properties:
        category:
          type: string
        text:
          type: string
        source:
          type: string
          description: The slug of one of `sources`.
        locator:
          type: string
      required:
      - category
      - locator
      - source
      - text
    CreateDraftRequest:
      type: object
      description: Upload tests as a draft
      properties:
        product:
          type: string
          minLength: 1
          description: The product's slug.
        role:
          type: string
          minLength: 1
          description: What was tested, such as top_rail, where a product has several
            parts.
        replaces:
          type: string
          minLength: 1
          description: The series that these tests correct, if they are not a new
            one.
        file:
          type: string
          format: binary
          description: The lab's file. CSV, TSV or XLSX, up to 10 MB.
        pasted:
          type: string
          minLength: 1
          description: Or cells pasted from a spreadsheet. With their headings.
        keep_specimens:
          type: boolean
          description: Or keep the present specimens. To correct only the details,
            or to exclude a specimen.
        test_span:
          type: string
          minLength: 1
          description: Between the supports, such as 16 in or 400 mm.
        loading:
          enum:
          - third_point
          - centre_point
          - quarter_point
          type: string
          x-spec-enum-id: a64ffd329316f154
          description: |-
            Loading arrangement.

            * `third_point` - third_point
            * `centre_point` - centre_point
            * `quarter_point` - quarter_point
        lab_report:
          type: string
          minLength: 1
          description: Lab report number.
        laboratory:
          type: string
          minLength: 1
          description: The firm, never a person.
        tested_on:
          type: string
          format: date
          description: Date of the tests.
        title:
          type: string
          minLength: 1
          description: Left empty, it names the product and the tests.
        remarks:
          type: string
          minLength: 1
          description: Shown with the results. In a correction, say what changed.
        load_unit:
          enum:
          - lbf
          - N
          - kN
          - kip
          type: string
          x-spec-enum-id: aa0b4f20f23c2402
          description: |-
            Unit of the loads. For loads that have none.

            * `lbf` - lbf
            * `N` - N
            * `kN` - kN
            * `kip` - kip
        decimal_mark:
          enum:
          - point
          - comma
          type: string
          x-spec-enum-id: cc35b426fc136a48
          description: |-
            Where 1,097 or 4.008 is in doubt.

            * `point` - point
            * `comma` - comma
        load_column:
          type: string
          minLength: 1
          description: Heading of the ultimate loads. If it is not recognised.
        sheet:
          type: string
          minLength: 1
          description: If several of a workbook's sheets have loads.
        mean_ultimate_load:
          type: string
          minLength: 1
          description: Mean ultimate load. Such as 200 lb or 0.9 kN.
        fifth_percentile_load:
          type: string
          minLength: 1
          description: 5% nonparametric load. Such as 200 lb or 0.9 kN.
        mean_deflection_load:
          type: string
          minLength: 1
          description: Mean load at span / 180. Such as 200 lb or 0.9 kN.
        flexural_rigidity:
          type: string
          minLength: 1
          description: Flexural rigidity of one board. Such as 269000 kN·mm².
        moment_capacity:
          type: string
          minLength: 1
          description: Moment capacity in the tests. Such as 8.4 kip·in.
        calculation_moment_capacity:
          type: string
          minLength: 1
          description: Lower moment capacity to calculate with. Such as 8.4 kip·in.
      required:
      - lab_report
      - product
    Dataset:
      type: object
      description: One version of a series of tests, with its specimens and statistics.
      properties:
        id:
          type: integer
        product:
          type: string
        series:
          type: string
          description: Shared by every version of the same tests.
        version:
          type: integer
        status:
          enum:
          - draft
          - published
          - superseded
          type: string
          description: |-
            * `draft` - draft
            * `published` - published
            * `superseded` - superseded
          x-spec-enum-id: c1a6223689996a79
        title:
          type: string
        kind:
          enum:
          - rail_bending
          - board_flexure
          - proof_load
          - board_properties
          type: string
          description: |-
            * `rail_bending` - rail_bending
            * `board_flexure` - board_flexure
            * `proof_load` - proof_load
            * `board_properties` - board_properties
          x-spec-enum-id: 106d347951fdf591
        role:
          type: string
          description: The property of the product that these tests fill.
        lab_report:
          type: string
        laboratory:
          type: string
        tested_on:
          type: string
          format: date
          nullable: true
        test_span:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        loading:
          enum:
          - third_point
          - centre_point
          - quarter_point
          - null
          type: string
          description: |-
            * `third_point` - third_point
            * `centre_point` - centre_point
            * `quarter_point` - quarter_point
          x-spec-enum-id: a64ffd329316f154
          nullable: true
        published_at:
          type: string
          format: date-time
          nullable: true
          description: Null if it came with the catalogue.
        superseded_at:
          type: string
          format: date-time
          nullable: true
        remarks:
          type: string
        reported:
          $ref: '#/components/schemas/ReportedResults'
        statistics:
          $ref: '#/components/schemas/DatasetStatistics'
        specimens:
          type: array
          items:
            $ref: '#/components/schemas/Specimen'
      required:
      - id
      - kind
      - lab_report
      - laboratory
      - loading
      - product
      - published_at
      - remarks
      - reported
      - role
      - series
      - specimens
      - statistics
      - status
      - superseded_at
      - test_span
      - tested_on
      - title
      - version
    DatasetPage:
      type: object
      description: A page of datasets.
      properties:
        count:
          type: integer
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/DatasetSummary'
      required:
      - count
      - next
      - previous
      - results
    DatasetStatistics:
      type: object
      description: A measure that was not recorded is null.
      properties:
        count:
          type: integer
          description: Specimens that are not excluded.
        note:
          type: string
          description: Why there is no 5% value, where there is none.
        ultimate_load:
          allOf:
          - $ref: '#/components/schemas/MeasureStatistics'
          nullable: true
        deflection_load:
          allOf:
          - $ref: '#/components/schemas/MeasureStatistics'
          nullable: true
        slope:
          allOf:
          - $ref: '#/components/schemas/MeasureStatistics'
          nullable: true
        weight:
          allOf:
          - $ref: '#/components/schemas/MeasureStatistics'
          nullable: true
        reported_moment:
          allOf:
          - $ref: '#/components/schemas/MeasureStatistics'
          nullable: true
        reported_rigidity:
          allOf:
          - $ref: '#/components/schemas/MeasureStatistics'
          nullable: true
      required:
      - count
      - deflection_load
      - note
      - reported_moment
      - reported_rigidity
      - slope
      - ultimate_load
      - weight
    DatasetSummary:
      type: object
      description: One version of a series of tests.
      properties:
        id:
          type: integer
        product:
          type: string
        series:
          type: string
          description: Shared by every version of the same tests.
        version:
          type: integer
        status:
          enum:
          - draft
          - published
          - superseded
          type: string
          description: |-
            * `draft` - draft
            * `published` - published
            * `superseded` - superseded
          x-spec-enum-id: c1a6223689996a79
        title:
          type: string
        kind:
          enum:
          - rail_bending
          - board_flexure
          - proof_load
          - board_properties
          type: string
          description: |-
            * `rail_bending` - rail_bending
            * `board_flexure` - board_flexure
            * `proof_load` - proof_load
            * `board_properties` - board_properties
          x-spec-enum-id: 106d347951fdf591
        role:
          type: string
          description: The property of the product that these tests fill.
        lab_report:
          type: string
        laboratory:
          type: string
        tested_on:
          type: string
          format: date
          nullable: true
        test_span:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        loading:
          enum:
          - third_point
          - centre_point
          - quarter_point
          - null
          type: string
          description: |-
            * `third_point` - third_point
            * `centre_point` - centre_point
            * `quarter_point` - quarter_point
          x-spec-enum-id: a64ffd329316f154
          nullable: true
        published_at:
          type: string
          format: date-time
          nullable: true
          description: Null if it came with the catalogue.
        superseded_at:
          type: string
          format: date-time
          nullable: true
      required:
      - id
      - kind
      - lab_report
      - laboratory
      - loading
      - product
      - published_at
      - role
      - series
      - status
      - superseded_at
      - test_span
      - tested_on
      - title
      - version
    DatasetUsed:
      type: object
      description: See `datasets/{id}/`.
      properties:
        id:
          type: integer
        version:
          type: integer
        title:
          type: string
        role:
          type: string
      required:
      - id
      - role
      - title
      - version
    Draft:
      type: object
      description: A dataset that is not yet published, with its checks and the answers
        that it would move.
      properties:
        id:
          type: integer
        product:
          type: string
        series:
          type: string
          description: Shared by every version of the same tests.
        version:
          type: integer
        status:
          enum:
          - draft
          - published
          - superseded
          type: string
          description: |-
            * `draft` - draft
            * `published` - published
            * `superseded` - superseded
          x-spec-enum-id: c1a6223689996a79
        title:
          type: string
        kind:
          enum:
          - rail_bending
          - board_flexure
          - proof_load
          - board_properties
          type: string
          description: |-
            * `rail_bending` - rail_bending
            * `board_flexure` - board_flexure
            * `proof_load` - proof_load
            * `board_properties` - board_properties
          x-spec-enum-id: 106d347951fdf591
        role:
          type: string
          description: The property of the product that these tests fill.
        lab_report:
          type: string
        laboratory:
          type: string
        tested_on:
          type: string
          format: date
          nullable: true
        test_span:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        loading:
          enum:
          - third_point
          - centre_point
          - quarter_point
          - null
          type: string
          description: |-
            * `third_point` - third_point
            * `centre_point` - centre_point
            * `quarter_point` - quarter_point
          x-spec-enum-id: a64ffd329316f154
          nullable: true
        published_at:
          type: string
          format: date-time
          nullable: true
          description: Null if it came with the catalogue.
        superseded_at:
          type: string
          format: date-time
          nullable: true
        remarks:
          type: string
        reported:
          $ref: '#/components/schemas/ReportedResults'
        statistics:
          $ref: '#/components/schemas/DatasetStatistics'
        specimens:
          type: array
          items:
            $ref: '#/components/schemas/Specimen'
        replaces:
          type: integer
          nullable: true
          description: The dataset that it would supersede.
        blockers:
          type: array
          items:
            type: string
          description: Why it cannot be published.
        warnings:
          type: array
          items:
            type: string
        notes:
          type: array
          items:
            type: string
          description: How the file was read.
        still_needed:
          type: array
          items:
            type: string
          description: Why the product could not be calculated with it.
        can_go_live:
          type: boolean
        answers:
          type: array
          items:
            $ref: '#/components/schemas/PreviewedAnswer'
        preview:
          type: string
          description: Send this to publish. It lapses when the draft or the catalogue
            changes.
      required:
      - answers
      - blockers
      - can_go_live
      - id
      - kind
      - lab_report
      - laboratory
      - loading
      - notes
      - preview
      - product
      - published_at
      - remarks
      - replaces
      - reported
      - role
      - series
      - specimens
      - statistics
      - status
      - still_needed
      - superseded_at
      - test_span
      - tested_on
      - title
      - version
      - warnings
    ExcludeSpecimenRequest:
      type: object
      description: Exclude a specimen from a draft
      properties:
        label:
          type: string
          minLength: 1
          description: Specimen. Its label.
        reason:
          type: string
          minLength: 1
          description: What was wrong with the test. It is published with the results.
      required:
      - label
      - reason
    Finding:
      type: object
      description: A difference between the bases, an open point or a note.
      properties:
        code:
          type: string
        kind:
          type: string
        title:
          type: string
        source_uses:
          type: string
        design_uses:
          type: string
        why:
          type: string
        source:
          type: string
          description: The slug of one of `sources`.
        locator:
          type: string
      required:
      - code
      - design_uses
      - kind
      - locator
      - source
      - source_uses
      - title
      - why
    Footing:
      type: object
      description: A post's embedment.
      properties:
        embedment_depth:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          description: Rounded up.
        basis:
          enum:
          - design
          - published
          type: string
          description: |-
            * `design` - design
            * `published` - published
          x-spec-enum-id: f0d8843526c9ba50
        inputs:
          type: object
          additionalProperties:
            oneOf:
            - $ref: '#/components/schemas/Quantity'
            - type: number
            - type: string
          description: The inputs as they were read, with the defaults that applied.
        notes:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
        versions:
          $ref: '#/components/schemas/Versions'
      required:
      - basis
      - embedment_depth
      - inputs
      - notes
      - versions
    Input:
      type: object
      description: A parameter of this product's questions.
      properties:
        name:
          type: string
        label:
          type: string
        help:
          type: string
        dimension:
          type: string
          nullable: true
          description: Null for a choice.
        choices:
          type: array
          items:
            type: string
        least:
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: number
          nullable: true
        most:
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: number
          nullable: true
        default:
          type: string
          nullable: true
        required:
          type: boolean
      required:
      - choices
      - default
      - dimension
      - help
      - label
      - least
      - most
      - name
      - required
    Installation:
      type: object
      description: What to install.
      properties:
        item:
          type: string
        text:
          type: string
      required:
      - item
      - text
    Layout:
      type: object
      description: A run's posts. Each of `checks` is taken where it is worst.
      properties:
        product:
          type: string
        name:
          type: string
        question:
          type: string
        status:
          enum:
          - ok
          - fails
          - not_rated
          type: string
          x-spec-enum-id: 2d6357ec395d2bd5
          description: |-
            not_rated means that the sources do not cover it. A note says why.

            * `ok` - ok
            * `fails` - fails
            * `not_rated` - not_rated
        allowable:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: Rounded down. Null unless the status is ok, and in a check.
        allowable_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
        governing:
          type: string
          nullable: true
          description: The key of the check that governs.
        ratio:
          type: number
          format: double
          nullable: true
          description: The largest ratio of any check.
        max_wind_speed:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: For a site given without its speed.
        max_wind_speed_level:
          enum:
          - ultimate
          - nominal
          type: string
          description: |-
            * `ultimate` - ultimate
            * `nominal` - nominal
          x-spec-enum-id: 1299ba28592ddfa7
        span_measured:
          enum:
          - centres
          - clear
          type: string
          description: |-
            * `centres` - centres
            * `clear` - clear
          x-spec-enum-id: 13500d3552875357
        joist_spacing:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: deck board.'
        calculated_span:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: deck board.'
        post_axial_capacity:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: glass guardrail on wood posts.'
        bare_top_rail_ratio:
          type: number
          format: double
          nullable: true
          description: 'Given by: glass guardrail on wood posts.'
        embedment_depth:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: aluminium slat fence.'
        slat_deflection:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: aluminium slat fence.'
        post_deflection:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: aluminium slat fence.'
        tube_required:
          type: boolean
          nullable: true
          description: 'Given by: privacy divider on base plates.'
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        as_published:
          $ref: '#/components/schemas/Verdict'
        printed:
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: number
          nullable: true
          description: The source's own figure for exactly these inputs.
        installation:
          type: array
          items:
            $ref: '#/components/schemas/Installation'
        wind:
          $ref: '#/components/schemas/Wind'
        zones:
          type: array
          items:
            $ref: '#/components/schemas/Zone'
        sources:
          type: array
          items:
            $ref: '#/components/schemas/Source'
        basis:
          enum:
          - design
          - published
          type: string
          description: |-
            * `design` - design
            * `published` - published
          x-spec-enum-id: f0d8843526c9ba50
        inputs:
          type: object
          additionalProperties:
            oneOf:
            - $ref: '#/components/schemas/Quantity'
            - type: number
            - type: string
          description: The inputs as they were read, with the defaults that applied.
        notes:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
        versions:
          $ref: '#/components/schemas/Versions'
        posts:
          type: array
          items:
            $ref: '#/components/schemas/Post'
        bays:
          type: array
          items:
            $ref: '#/components/schemas/Bay'
        materials:
          type: array
          items:
            $ref: '#/components/schemas/Material'
        posts_at_one_spacing:
          type: integer
          nullable: true
          description: How many posts equal bays would need.
        remedies:
          type: array
          items:
            type: string
          description: What would make it work. Each is enough by itself.
      required:
      - allowable
      - as_published
      - basis
      - bays
      - checks
      - governing
      - inputs
      - installation
      - materials
      - name
      - notes
      - posts
      - posts_at_one_spacing
      - printed
      - product
      - question
      - ratio
      - remedies
      - sources
      - span_measured
      - status
      - versions
    Limit:
      type: object
      description: A bound of what the sources cover.
      properties:
        key:
          type: string
        title:
          type: string
        limit:
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: number
      required:
      - key
      - limit
      - title
    LoadCase:
      type: object
      description: With every reduction inside `cf`.
      properties:
        start:
          $ref: '#/components/schemas/Quantity'
        end:
          $ref: '#/components/schemas/Quantity'
        pressure:
          $ref: '#/components/schemas/Quantity'
        pressure_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
        cf:
          type: number
          format: double
        force:
          $ref: '#/components/schemas/Quantity'
      required:
      - cf
      - end
      - force
      - pressure
      - pressure_level
      - start
    Material:
      type: object
      description: A line of the order.
      properties:
        item:
          type: string
        quantity:
          type: integer
        length:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
      required:
      - item
      - length
      - quantity
    MeasureStatistics:
      type: object
      description: Of one measure, over the specimens that are not excluded.
      properties:
        count:
          type: integer
        min:
          $ref: '#/components/schemas/Quantity'
        max:
          $ref: '#/components/schemas/Quantity'
        mean:
          $ref: '#/components/schemas/Quantity'
        std_dev:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: Of a sample.
        variation:
          type: number
          format: double
          nullable: true
          description: The standard deviation over the mean.
        fifth_percentile:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: The 5% nonparametric value, given enough specimens.
      required:
      - count
      - fifth_percentile
      - max
      - mean
      - min
      - std_dev
      - variation
    Move:
      type: object
      description: An allowable as it is, and as it would be.
      properties:
        title:
          type: string
        before:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        after:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        change:
          type: number
          format: double
          nullable: true
          description: 'As a fraction: -0.1 is 10% less.'
      required:
      - after
      - before
      - change
      - title
    Note:
      type: object
      description: Something to know before relying on an answer. A finding's code
        is that in the product's `findings`.
      properties:
        code:
          type: string
        kind:
          type: string
          description: not_rated, caution, open_point, difference or note.
        text:
          type: string
      required:
      - code
      - kind
      - text
    PaginatedReportSummaryList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReportSummary'
    Ping:
      type: object
      description: A sign of life.
      properties:
        ok:
          type: boolean
      required:
      - ok
    Post:
      type: object
      description: A post, with the mean pressure over the width that it carries.
      properties:
        position:
          $ref: '#/components/schemas/Quantity'
        tributary_width:
          $ref: '#/components/schemas/Quantity'
        corner:
          type: boolean
        embedment_depth:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: For a post in a footing.
        ratio:
          type: number
          format: double
          nullable: true
          description: Demand over capacity, rounded up. Null for a rating or a proof
            test.
        governing:
          type: string
          nullable: true
          description: The key of the check that governs.
        pressure:
          $ref: '#/components/schemas/Quantity'
        pressure_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
      required:
      - corner
      - embedment_depth
      - governing
      - position
      - pressure
      - pressure_level
      - ratio
      - tributary_width
    PreviewedAnswer:
      type: object
      description: One question on the design basis, before and after publishing.
      properties:
        question:
          enum:
          - allowable-span
          - allowable-wind-load
          - check
          type: string
          description: |-
            * `allowable-span` - allowable-span
            * `allowable-wind-load` - allowable-wind-load
            * `check` - check
          x-spec-enum-id: c9a6777958d5b1e3
        inputs:
          type: object
          additionalProperties:
            type: string
        moves:
          type: boolean
        status_before:
          enum:
          - ok
          - fails
          - not_rated
          - null
          type: string
          x-spec-enum-id: 2d6357ec395d2bd5
          nullable: true
          description: |-
            Null if the product had no answers.

            * `ok` - ok
            * `fails` - fails
            * `not_rated` - not_rated
        status_after:
          enum:
          - ok
          - fails
          - not_rated
          type: string
          description: |-
            * `ok` - ok
            * `fails` - fails
            * `not_rated` - not_rated
          x-spec-enum-id: 2d6357ec395d2bd5
        governing:
          type: string
          nullable: true
        allowable:
          $ref: '#/components/schemas/Move'
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Move'
          description: Each check that moves, solved alone.
      required:
      - allowable
      - checks
      - governing
      - inputs
      - moves
      - question
      - status_after
      - status_before
    Problem:
      type: object
      description: An error, in the form of RFC 9457.
      properties:
        type:
          type: string
          description: 'Always about:blank: the status is the kind of problem.'
        title:
          type: string
          description: The name of the status.
        status:
          type: integer
        detail:
          type: string
          description: What went wrong, for a person to read.
        errors:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
          description: 'With status 400, every problem by field. Nested names are
            dotted: items.0.inputs.spacing.'
      required:
      - detail
      - status
      - title
      - type
    Product:
      type: object
      description: A product, with what it takes and what it rests on.
      properties:
        slug:
          type: string
        name:
          type: string
        manufacturer:
          type: string
        summary:
          type: string
        system:
          type: string
        kind:
          enum:
          - decking
          - guardrail
          - fence
          - divider
          type: string
          description: |-
            * `decking` - decking
            * `guardrail` - guardrail
            * `fence` - fence
            * `divider` - divider
          x-spec-enum-id: 9c96a3905b0d6e36
        span_measured:
          enum:
          - centres
          - clear
          type: string
          description: |-
            * `centres` - centres
            * `clear` - clear
          x-spec-enum-id: 13500d3552875357
        inputs:
          type: array
          items:
            $ref: '#/components/schemas/Input'
        limits:
          type: array
          items:
            $ref: '#/components/schemas/Limit'
        sources:
          type: array
          items:
            $ref: '#/components/schemas/Source'
        conditions:
          type: array
          items:
            $ref: '#/components/schemas/Condition'
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
        datasets:
          type: array
          items:
            $ref: '#/components/schemas/DatasetUsed'
        versions:
          $ref: '#/components/schemas/Versions'
      required:
      - conditions
      - datasets
      - findings
      - inputs
      - kind
      - limits
      - manufacturer
      - name
      - slug
      - sources
      - span_measured
      - summary
      - system
      - versions
    ProductPage:
      type: object
      description: A page of the catalogue.
      properties:
        count:
          type: integer
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/ProductSummary'
      required:
      - count
      - next
      - previous
      - results
    ProductSummary:
      type: object
      description: A product.
      properties:
        slug:
          type: string
        name:
          type: string
        manufacturer:
          type: string
        summary:
          type: string
        system:
          type: string
        kind:
          enum:
          - decking
          - guardrail
          - fence
          - divider
          type: string
          description: |-
            * `decking` - decking
            * `guardrail` - guardrail
            * `fence` - fence
            * `divider` - divider
          x-spec-enum-id: 9c96a3905b0d6e36
        span_measured:
          enum:
          - centres
          - clear
          type: string
          description: |-
            * `centres` - centres
            * `clear` - clear
          x-spec-enum-id: 13500d3552875357
      required:
      - kind
      - manufacturer
      - name
      - slug
      - span_measured
      - summary
      - system
    PublishDraftRequest:
      type: object
      description: Publish a draft
      properties:
        preview:
          type: string
          minLength: 1
          description: The draft's `preview`, so that only what was seen is published.
        accept_warnings:
          type: boolean
          description: Needed if the draft has warnings.
        go_live:
          type: boolean
          description: Also makes the product live, if it is not.
      required:
      - preview
    Quantity:
      type: object
      description: 'A value with its unit: in, psf, mph and lbf under `units=us`;
        mm, kPa, m/s and N under `units=si`.'
      properties:
        value:
          type: number
          format: double
        unit:
          type: string
      required:
      - unit
      - value
    Report:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: 'Private: whoever has it can read the report.'
        status:
          enum:
          - queued
          - running
          - done
          - failed
          type: string
          description: |-
            * `queued` - Queued
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: d4f089021d4adb6a
        number:
          type: string
          description: Printed on the PDF, and shared by its revisions.
        revision:
          type: integer
        project_name:
          type: string
        verdict:
          type: string
          description: 'The worst of its items: ok, fails or not_rated.'
        created_at:
          type: string
          format: date-time
        issued_at:
          type: string
          format: date-time
          nullable: true
        review:
          enum:
          - none
          - requested
          - returned
          - sealed
          type: string
          description: |-
            * `none` - Not asked for
            * `requested` - Waiting for an engineer
            * `returned` - Returned with a comment
            * `sealed` - Sealed as the next revision
          x-spec-enum-id: 515ca1ec6f9fe536
        seal:
          allOf:
          - $ref: '#/components/schemas/ReportSeal'
          nullable: true
          description: Null unless an engineer signed this very revision.
        page_url:
          type: string
          format: uri
          description: The private link.
        pdf_url:
          type: string
          nullable: true
          readOnly: true
          description: Null until the status is done.
        verification_url:
          type: string
          format: uri
          description: The public page behind the PDF's QR code.
        items:
          type: array
          items:
            $ref: '#/components/schemas/ReportOutcome'
        warnings:
          type: array
          items:
            type: string
          description: Such as characters that were replaced.
        error:
          type: string
          description: Why it failed.
        sha256:
          type: string
          description: Of the PDF.
        review_comment:
          type: string
          nullable: true
          readOnly: true
          description: The engineer's, where the report was returned.
        superseded_by:
          type: string
          format: uuid
          nullable: true
          readOnly: true
          description: The id of the latest revision, if that is not this.
        superseded_data:
          type: array
          items:
            type: string
          readOnly: true
          description: What it rests on that has changed since.
      required:
      - created_at
      - error
      - id
      - issued_at
      - items
      - number
      - page_url
      - pdf_url
      - project_name
      - review
      - review_comment
      - revision
      - seal
      - sha256
      - status
      - superseded_by
      - superseded_data
      - verdict
      - verification_url
      - warnings
    ReportItemRequest:
      type: object
      description: Refuses a name that it does not know, so that a misspelling drops
        nothing.
      properties:
        product:
          type: string
          minLength: 1
          description: A slug from products/.
          maxLength: 80
        question:
          enum:
          - check
          - layout
          type: string
          description: |-
            * `check` - check
            * `layout` - layout
          x-spec-enum-id: 731dfa2989600708
          default: check
        inputs:
          type: object
          additionalProperties:
            oneOf:
            - type: string
            - type: number
          description: Those of check/, or of layout/ for a layout.
        label:
          type: string
          default: ''
          description: Where on the site it goes.
          maxLength: 80
      required:
      - inputs
      - product
    ReportOrderRequest:
      type: object
      description: Refuses a name that it does not know, so that a misspelling drops
        nothing.
      properties:
        project:
          $ref: '#/components/schemas/ReportProjectRequest'
        items:
          type: array
          items:
            $ref: '#/components/schemas/ReportItemRequest'
          maxItems: 20
          minItems: 1
        detail:
          enum:
          - full
          - summary
          type: string
          x-spec-enum-id: b5e48af0d776c502
          default: full
          description: |-
            A summary leaves out the data and the working.

            * `full` - full
            * `summary` - summary
        paper:
          enum:
          - letter
          - a4
          type: string
          description: |-
            * `letter` - letter
            * `a4` - a4
          x-spec-enum-id: 3694708757bfeb18
          default: letter
        units:
          enum:
          - us
          - si
          type: string
          x-spec-enum-id: 9061491582e79c40
          description: |-
            By default, the first item's.

            * `us` - us
            * `si` - si
        email:
          description: Is sent the private link.
          oneOf:
          - type: string
            format: email
            default: ''
            maxLength: 254
          - type: string
            maxLength: 0
        revises:
          type: string
          format: uuid
          description: The id of the report that this is the next revision of.
        change:
          type: string
          default: ''
          description: 'With revises: what has changed, for the revision history.'
          maxLength: 200
      required:
      - items
      - project
    ReportOutcome:
      type: object
      properties:
        product:
          type: string
        name:
          type: string
        question:
          type: string
        status:
          type: string
          description: ok, fails or not_rated.
        governing:
          type: string
          nullable: true
          description: The key of the check that governs.
        ratio:
          type: number
          format: double
          nullable: true
      required:
      - governing
      - name
      - product
      - question
      - ratio
      - status
    ReportProjectRequest:
      type: object
      description: Refuses a name that it does not know, so that a misspelling drops
        nothing.
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        address:
          type: string
          default: ''
          description: The site's.
          maxLength: 300
        state:
          type: string
          default: ''
          description: A US state or territory, by code or name. It decides who may
            seal the report.
          maxLength: 40
        prepared_for:
          type: string
          default: ''
          description: The client or the building department.
          maxLength: 200
      required:
      - name
    ReportReviewRequest:
      type: object
      description: Refuses a name that it does not know, so that a misspelling drops
        nothing.
      properties:
        note:
          type: string
          default: ''
          description: For the engineer.
          maxLength: 2000
    ReportSeal:
      type: object
      properties:
        engineer_name:
          type: string
        state:
          type: string
        licence_number:
          type: string
      required:
      - engineer_name
      - licence_number
      - state
    ReportSummary:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: 'Private: whoever has it can read the report.'
        status:
          enum:
          - queued
          - running
          - done
          - failed
          type: string
          description: |-
            * `queued` - Queued
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: d4f089021d4adb6a
        number:
          type: string
          description: Printed on the PDF, and shared by its revisions.
        revision:
          type: integer
        project_name:
          type: string
        verdict:
          type: string
          description: 'The worst of its items: ok, fails or not_rated.'
        created_at:
          type: string
          format: date-time
        issued_at:
          type: string
          format: date-time
          nullable: true
        review:
          enum:
          - none
          - requested
          - returned
          - sealed
          type: string
          description: |-
            * `none` - Not asked for
            * `requested` - Waiting for an engineer
            * `returned` - Returned with a comment
            * `sealed` - Sealed as the next revision
          x-spec-enum-id: 515ca1ec6f9fe536
        seal:
          allOf:
          - $ref: '#/components/schemas/ReportSeal'
          nullable: true
          description: Null unless an engineer signed this very revision.
        page_url:
          type: string
          format: uri
          description: The private link.
        pdf_url:
          type: string
          nullable: true
          readOnly: true
          description: Null until the status is done.
        verification_url:
          type: string
          format: uri
          description: The public page behind the PDF's QR code.
      required:
      - created_at
      - id
      - issued_at
      - number
      - page_url
      - pdf_url
      - project_name
      - review
      - revision
      - seal
      - status
      - verdict
      - verification_url
    ReportedResults:
      type: object
      description: The lab's own results, where it gives no specimens.
      properties:
        mean_ultimate_load:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        fifth_percentile_load:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        mean_deflection_load:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        flexural_rigidity:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        moment_capacity:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        calculation_moment_capacity:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
      required:
      - calculation_moment_capacity
      - fifth_percentile_load
      - flexural_rigidity
      - mean_deflection_load
      - mean_ultimate_load
      - moment_capacity
    RestoreSpecimenRequest:
      type: object
      description: Count an excluded specimen again
      properties:
        label:
          type: string
          minLength: 1
          description: The specimen to count again.
      required:
      - label
    Selection:
      type: object
      description: Those that work come first.
      properties:
        kind:
          enum:
          - decking
          - guardrail
          - fence
          - divider
          type: string
          description: |-
            * `decking` - decking
            * `guardrail` - guardrail
            * `fence` - fence
            * `divider` - divider
          x-spec-enum-id: 9c96a3905b0d6e36
        results:
          type: array
          items:
            $ref: '#/components/schemas/Choice'
      required:
      - kind
      - results
    Source:
      type: object
      description: An engineering document.
      properties:
        slug:
          type: string
        title:
          type: string
        publisher:
          type: string
        reference:
          type: string
        issued:
          type: string
        standards:
          type: string
      required:
      - issued
      - publisher
      - reference
      - slug
      - standards
      - title
    Specimen:
      type: object
      description: One test. An outlier still counts, unless a person has excluded
        it.
      properties:
        label:
          type: string
        ultimate_load:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          description: Ultimate load
        deflection_load:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: Load at span / 180
        slope:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: Slope
        weight:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: Weight
        reported_moment:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: Mu
        reported_rigidity:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: EI
        outlier:
          type: boolean
        excluded:
          type: boolean
        exclusion_reason:
          type: string
      required:
      - deflection_load
      - excluded
      - exclusion_reason
      - label
      - outlier
      - reported_moment
      - reported_rigidity
      - slope
      - ultimate_load
      - weight
    Step:
      type: object
      description: A line of the working. What does not apply to its kind is empty.
      properties:
        kind:
          type: string
        title:
          type: string
        clause:
          type: string
        symbol:
          type: string
        symbolic:
          type: string
        substituted:
          type: string
        result:
          type: string
        demand:
          type: string
        capacity:
          type: string
        ratio:
          type: string
      required:
      - capacity
      - clause
      - demand
      - kind
      - ratio
      - result
      - substituted
      - symbol
      - symbolic
      - title
    Table:
      type: object
      description: A product's answers over a range of loads and sizes.
      properties:
        product:
          type: string
        name:
          type: string
        basis:
          enum:
          - design
          - published
          type: string
          description: |-
            * `design` - design
            * `published` - published
          x-spec-enum-id: f0d8843526c9ba50
        span_measured:
          enum:
          - centres
          - clear
          type: string
          description: |-
            * `centres` - centres
            * `clear` - clear
          x-spec-enum-id: 13500d3552875357
        sources:
          type: array
          items:
            $ref: '#/components/schemas/Source'
        versions:
          $ref: '#/components/schemas/Versions'
        by:
          enum:
          - load
          - speed
          - pressure
          - spacing
          - rating
          type: string
          description: |-
            * `load` - load
            * `speed` - speed
            * `pressure` - pressure
            * `spacing` - spacing
            * `rating` - rating
          x-spec-enum-id: fd03f3163ebe9a74
        title:
          type: string
        inputs:
          type: object
          additionalProperties:
            oneOf:
            - $ref: '#/components/schemas/Quantity'
            - type: number
            - type: string
          description: The inputs as they were read, with the defaults that applied.
        columns:
          type: array
          items:
            type: string
        sections:
          type: array
          items:
            $ref: '#/components/schemas/TableSection'
        notes:
          type: array
          items:
            $ref: '#/components/schemas/Note'
          description: Those that hold for every cell that is rated.
        findings:
          type: array
          items:
            type: string
          description: The codes of the product's findings that bear on a cell.
      required:
      - basis
      - by
      - columns
      - findings
      - inputs
      - name
      - notes
      - product
      - sections
      - sources
      - span_measured
      - title
      - versions
    TableCell:
      type: object
      description: Part of the reply to `question`, for the table's inputs and the
        cell's own.
      properties:
        inputs:
          type: object
          additionalProperties:
            oneOf:
            - $ref: '#/components/schemas/Quantity'
            - type: number
            - type: string
          description: The inputs as they were read, with the defaults that applied.
        question:
          type: string
        status:
          enum:
          - ok
          - fails
          - not_rated
          type: string
          x-spec-enum-id: 2d6357ec395d2bd5
          description: |-
            not_rated means that the sources do not cover it. A note says why.

            * `ok` - ok
            * `fails` - fails
            * `not_rated` - not_rated
        allowable:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: Rounded down. Null unless the status is ok, and in a check.
        allowable_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
        governing:
          type: string
          nullable: true
          description: The key of the check that governs.
        ratio:
          type: number
          format: double
          nullable: true
          description: The largest ratio of any check.
        max_wind_speed:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: For a site given without its speed.
        max_wind_speed_level:
          enum:
          - ultimate
          - nominal
          type: string
          description: |-
            * `ultimate` - ultimate
            * `nominal` - nominal
          x-spec-enum-id: 1299ba28592ddfa7
        joist_spacing:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: deck board.'
        calculated_span:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: deck board.'
        post_axial_capacity:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: glass guardrail on wood posts.'
        bare_top_rail_ratio:
          type: number
          format: double
          nullable: true
          description: 'Given by: glass guardrail on wood posts.'
        embedment_depth:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: aluminium slat fence.'
        slat_deflection:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: aluminium slat fence.'
        post_deflection:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: 'Given by: aluminium slat fence.'
        tube_required:
          type: boolean
          nullable: true
          description: 'Given by: privacy divider on base plates.'
        as_published:
          $ref: '#/components/schemas/Verdict'
        printed:
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: number
          nullable: true
          description: The source's own figure for exactly these inputs.
        notes:
          type: array
          items:
            $ref: '#/components/schemas/Note'
          description: Beyond the table's. For a cell that is not rated, the reason.
      required:
      - allowable
      - as_published
      - governing
      - inputs
      - notes
      - printed
      - question
      - ratio
      - status
    TableRow:
      type: object
      description: One cell for each of `columns`.
      properties:
        label:
          type: string
        cells:
          type: array
          items:
            $ref: '#/components/schemas/TableCell'
      required:
      - cells
      - label
    TableSection:
      type: object
      description: The rows for one exposure, or for one kind of load.
      properties:
        title:
          type: string
        row_title:
          type: string
          description: What the rows step through, with the level of a speed or a
            pressure.
        rows:
          type: array
          items:
            $ref: '#/components/schemas/TableRow'
      required:
      - row_title
      - rows
      - title
    Verdict:
      type: object
      description: The same question on the source's own assumptions.
      properties:
        status:
          enum:
          - ok
          - fails
          - not_rated
          type: string
          x-spec-enum-id: 2d6357ec395d2bd5
          description: |-
            not_rated means that the sources do not cover it. A note says why.

            * `ok` - ok
            * `fails` - fails
            * `not_rated` - not_rated
        allowable:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: Rounded down. Null unless the status is ok, and in a check.
        allowable_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
        governing:
          type: string
          nullable: true
          description: The key of the check that governs.
        ratio:
          type: number
          format: double
          nullable: true
          description: The largest ratio of any check.
        max_wind_speed:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: For a site given without its speed.
        max_wind_speed_level:
          enum:
          - ultimate
          - nominal
          type: string
          description: |-
            * `ultimate` - ultimate
            * `nominal` - nominal
          x-spec-enum-id: 1299ba28592ddfa7
      required:
      - allowable
      - governing
      - ratio
      - status
    Versions:
      type: object
      description: What gave the answer.
      properties:
        engine:
          type: string
        catalogue:
          type: string
      required:
      - catalogue
      - engine
    Wind:
      type: object
      description: ASCE 7 wind on a freestanding wall.
      properties:
        edition:
          type: string
        ultimate_wind_speed:
          $ref: '#/components/schemas/Quantity'
        nominal_wind_speed:
          $ref: '#/components/schemas/Quantity'
        kz:
          type: number
          format: double
        ke:
          type: number
          format: double
        kzt:
          type: number
          format: double
        kd:
          type: number
          format: double
        gust_factor:
          type: number
          format: double
        velocity_pressure:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          description: 'As the edition defines it: 7-22 leaves Kd out.'
        velocity_pressure_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
        case_a:
          $ref: '#/components/schemas/LoadCase'
        case_b:
          $ref: '#/components/schemas/CaseB'
        case_c:
          type: array
          items:
            $ref: '#/components/schemas/LoadCase'
          description: From an end with a return, if there is one.
        resultant_height:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          description: Above the base of the wall.
        design_pressure:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          description: The worst zone at either end, with the minimum applied.
        design_pressure_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
        equivalent_uniform_pressure:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          description: 'Gives the same base moment: pass this on as `wind_load`.'
        equivalent_uniform_pressure_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
      required:
      - case_a
      - case_b
      - case_c
      - design_pressure
      - design_pressure_level
      - edition
      - equivalent_uniform_pressure
      - equivalent_uniform_pressure_level
      - gust_factor
      - kd
      - ke
      - kz
      - kzt
      - nominal_wind_speed
      - resultant_height
      - ultimate_wind_speed
      - velocity_pressure
      - velocity_pressure_level
    WindPressure:
      type: object
      description: ASCE 7 wind on a freestanding wall.
      properties:
        edition:
          type: string
        ultimate_wind_speed:
          $ref: '#/components/schemas/Quantity'
        nominal_wind_speed:
          $ref: '#/components/schemas/Quantity'
        kz:
          type: number
          format: double
        ke:
          type: number
          format: double
        kzt:
          type: number
          format: double
        kd:
          type: number
          format: double
        gust_factor:
          type: number
          format: double
        velocity_pressure:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          description: 'As the edition defines it: 7-22 leaves Kd out.'
        velocity_pressure_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
        case_a:
          $ref: '#/components/schemas/LoadCase'
        case_b:
          $ref: '#/components/schemas/CaseB'
        case_c:
          type: array
          items:
            $ref: '#/components/schemas/LoadCase'
          description: From an end with a return, if there is one.
        resultant_height:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          description: Above the base of the wall.
        design_pressure:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          description: The worst zone at either end, with the minimum applied.
        design_pressure_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
        equivalent_uniform_pressure:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          description: 'Gives the same base moment: pass this on as `wind_load`.'
        equivalent_uniform_pressure_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
        basis:
          enum:
          - design
          - published
          type: string
          description: |-
            * `design` - design
            * `published` - published
          x-spec-enum-id: f0d8843526c9ba50
        inputs:
          type: object
          additionalProperties:
            oneOf:
            - $ref: '#/components/schemas/Quantity'
            - type: number
            - type: string
          description: The inputs as they were read, with the defaults that applied.
        notes:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
        versions:
          $ref: '#/components/schemas/Versions'
      required:
      - basis
      - case_a
      - case_b
      - case_c
      - design_pressure
      - design_pressure_level
      - edition
      - equivalent_uniform_pressure
      - equivalent_uniform_pressure_level
      - gust_factor
      - inputs
      - kd
      - ke
      - kz
      - kzt
      - nominal_wind_speed
      - notes
      - resultant_height
      - ultimate_wind_speed
      - velocity_pressure
      - velocity_pressure_level
      - versions
    Zone:
      type: object
      description: A stretch of the run.
      properties:
        start:
          $ref: '#/components/schemas/Quantity'
        end:
          $ref: '#/components/schemas/Quantity'
        pressure:
          $ref: '#/components/schemas/Quantity'
        pressure_level:
          enum:
          - asd
          - strength
          type: string
          description: |-
            * `asd` - asd
            * `strength` - strength
          x-spec-enum-id: c8b1b420c843dae7
        allowable:
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
          description: The largest spacing within it.
      required:
      - allowable
      - end
      - pressure
      - pressure_level
      - start
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
      description: Optional. Raises the limits, and owns its reports.
