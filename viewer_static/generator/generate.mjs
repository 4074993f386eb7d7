// Turn an OpenAPI schema into TypeScript. scripts/api_types.py runs this.
import { readFileSync, writeFileSync } from "node:fs";
import openapiTS, { astToString } from "openapi-typescript";

const HEADER =
  "// Generated from the OpenAPI schema by `python scripts/api_types.py`. Do not edit.\n";
const [schemaFile, typesFile] = process.argv.slice(2);

const NAMED_TUPLES = { 3: "Vector", 6: "Bounds" };
const tuple = (count, items) => ({ type: "array", prefixItems: Array(count).fill(items) });

/** An array of a fixed length becomes a tuple. Any other stays an array. */
function fixedLengthsAsTuples(value) {
  if (value?.type !== "array" || !value.items || !value.minItems) return value;
  if (value.minItems !== value.maxItems) return value;
  const { type: _type, items, minItems: count, maxItems: _count, ...notes } = value;
  const name = items.type === "number" && NAMED_TUPLES[count];
  const shape = name ? { allOf: [{ $ref: `#/components/schemas/${name}` }] } : tuple(count, items);
  return { ...shape, ...notes };
}

// Each variant lists its own kinds. With a discriminator, a nullable union would lose its `kind`.
const schema = JSON.parse(readFileSync(schemaFile, "utf8"), (key, value) =>
  key === "discriminator" ? undefined : fixedLengthsAsTuples(value),
);
for (const [count, name] of Object.entries(NAMED_TUPLES)) {
  schema.components.schemas[name] = tuple(Number(count), { type: "number" });
}
// A request may leave out a property that has a default.
const types = await openapiTS(schema, { defaultNonNullable: false });
writeFileSync(typesFile, HEADER + astToString(types));
