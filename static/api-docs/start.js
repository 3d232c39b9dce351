"use strict";

const container = document.getElementById("api-docs");
SwaggerUIBundle({ domNode: container, url: container.dataset.schema, deepLinking: true, validatorUrl: null });
