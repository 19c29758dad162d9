import { z } from "zod";
import { CONTENT_TYPES } from "../web/download";
import type { Endpoint } from "./endpoint";
import { API_ROOT, ENDPOINTS_BY_TAG } from "./endpoints";
import { errorSchema } from "./schemas";

type Schema = z.core.JSONSchema.BaseSchema;

const PATH_PARAMETERS: Record<string, string> = {
  planId: "The plan's id.",
  number: "The result's number, or “latest”.",
  requestId: "The request's id.",
  key: "The row's key, percent-encoded.",
};

const FILE = { type: "string", format: "binary" };

function schemaOf(schema: z.ZodType, io: "input" | "output"): Schema {
  const { $schema: _dialect, ...json } = z.toJSONSchema(schema, {
    io,
    // An answer may gain fields, which a client must not take for a fault.
    override: ({ jsonSchema }) => {
      if (io === "output" && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
    },
  });
  return json;
}

const asJson = (schema: object): object => ({ "application/json": { schema } });

function parametersOf({ path, query }: Endpoint): object[] {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
  const { properties = {}, required = [] } = query ? schemaOf(query, "input") : {};
  return [
    ...inPath.map((name) => ({
      name,
      in: "path",
      required: true,
      description: PATH_PARAMETERS[name],
      schema: { type: "string" },
    })),
    ...Object.entries(properties).map(([name, schema]) => ({
      name,
      in: "query",
      required: required.includes(name),
      schema,
    })),
  ];
}

function requestOf({ body, isUpload }: Endpoint): object | undefined {
  if (!body) return undefined;
  const schema = schemaOf(body, "input");
  if (!isUpload) return { required: Boolean(schema.required?.length), content: asJson(schema) };
  const form = {
    type: "object",
    required: ["files"],
    properties: { files: { type: "array", items: FILE }, options: schema },
  };
  return { required: true, content: { "multipart/form-data": { schema: form } } };
}

function responsesOf({ answer, formats }: Endpoint): object {
  const files = formats && Object.fromEntries(formats.map((format) => [CONTENT_TYPES[format].split(";")[0], {}]));
  const content = answer ? asJson(schemaOf(answer, "output")) : files;
  return {
    [content ? 200 : 204]: { description: "Done.", content },
    default: { description: "Refused.", content: asJson({ $ref: "#/components/schemas/Error" }) },
  };
}

export function openApiDocument(): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [tag, endpoints] of Object.entries(ENDPOINTS_BY_TAG)) {
    for (const endpoint of endpoints) {
      (paths[endpoint.path] ??= {})[endpoint.method.toLowerCase()] = {
        operationId: endpoint.id,
        tags: [tag],
        summary: endpoint.summary,
        parameters: parametersOf(endpoint),
        requestBody: requestOf(endpoint),
        responses: responsesOf(endpoint),
      };
    }
  }
  return {
    openapi: "3.1.0",
    info: { title: "Allot", version: "1", description: "Plans, their tables, imports, runs, results and exports." },
    servers: [{ url: API_ROOT }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      schemas: { Error: schemaOf(errorSchema, "output") },
    },
  };
}
