/* The project file's JSON Schema, made from the model's records and the algorithms' options. */
#pragma once

/* What data/project.schema.json must hold. Free it. */
char *project_schema (void);
