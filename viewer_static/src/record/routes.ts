// Paths of the API that the compiler checks against the schema.
import type { RequestBodyJSON, SuccessResponseJSON } from "openapi-typescript-helpers";
import type { paths } from "./schema";

const PREFIX = "/api/v1/";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

type Paths = {
  [Full in keyof paths as Full extends `${typeof PREFIX}${infer Rest}` ? Rest : never]: paths[Full];
};

/** The operations at one path, by method. */
type OperationsAt<P extends keyof Paths> = {
  [M in Method as Paths[P][Lowercase<M>] extends undefined ? never : M]: Paths[P][Lowercase<M>];
};

type Present<T> = [NonNullable<T>] extends [never] ? unknown : NonNullable<T>;

/** What fills an operation's path and its query. */
type ParametersOf<Operation> = Operation extends { parameters: { path?: infer P; query?: infer Q } }
  ? { [Name in keyof Present<P>]: number | string } & Present<Q>
  : never;

/** The query that GET takes at a path. */
export type QueryOf<P extends keyof Paths> = Paths[P]["get"] extends {
  parameters: { query?: infer Query };
}
  ? NonNullable<Query>
  : never;

type AnyParameters<P extends keyof Paths> = ParametersOf<OperationsAt<P>[keyof OperationsAt<P>]>;
type NamesIn<T> = T extends unknown ? keyof T : never;

/** The operations whose required parameters are among those given. */
type Usable<Operations, Given> = {
  [M in keyof Operations as Given extends ParametersOf<Operations[M]> ? M : never]: Operations[M];
};

/** A path below /api/v1/ with its query. `operations` exists only for the compiler. */
export type Route<Operations = object> = string & { readonly operations: Operations };

export type MethodOf<R extends Route> = keyof R["operations"] & Method;

type OperationOf<R extends Route, M> = R["operations"][M & keyof R["operations"]];

/** The JSON that a route answers on success, or undefined if it answers nothing. */
export type Answer<R extends Route, M extends Method> = R extends unknown
  ? OperationOf<R, M> extends infer Operation extends { responses: object }
    ? [SuccessResponseJSON<Operation>] extends [never]
      ? undefined
      : SuccessResponseJSON<Operation>
    : never
  : never;

/** The JSON body as the last argument of a call, which has none if the operation takes none. */
export type BodyArgument<R extends Route, M extends Method> =
  OperationOf<R, M> extends { requestBody: { content: infer Content } }
    ? [body: Content["application/json" & keyof Content]]
    : OperationOf<R, M> extends { requestBody?: undefined }
      ? []
      : [body?: RequestBodyJSON<Required<OperationOf<R, M>>>];

/** A route that answers GET. */
export type Readable = Route<{ GET: object }>;

/** A route whose GET answers a page of a list. */
export type Listable = Route<{
  GET: { responses: { 200: { content: { "application/json": { results: unknown[] } } } } };
}>;

export type RowOf<R extends Listable> =
  Answer<R, "GET"> extends { results: (infer Row)[] } ? Row : never;

/** A route to which a file is posted. */
export type Uploadable = Route<{
  POST: { requestBody?: { content: { "multipart/form-data": { file?: string } } } };
}>;

/** The form fields that go with the file. */
export type FieldsOf<R extends Uploadable> = Omit<
  NonNullable<R["operations"]["POST"]["requestBody"]>["content"]["multipart/form-data"],
  "file" | "upload"
>;

/**
 * Fills the path's placeholders, and makes a query of the other parameters that are defined.
 * The result is also the key of a device's offline copy, so the query keeps the order given.
 */
export function route<
  P extends keyof Paths,
  Given extends Partial<AnyParameters<P>> = Record<never, never>,
>(
  path: P,
  parameters?: Given & Record<Exclude<keyof Given, NamesIn<AnyParameters<P>>>, never>,
): Route<Usable<OperationsAt<P>, Given>> {
  let filled: string = path;
  const query: string[] = [];
  for (const [name, value] of Object.entries(parameters ?? {})) {
    if (value === undefined) continue;
    const text = encodeURIComponent(String(value));
    if (filled.includes(`{${name}}`)) filled = filled.replace(`{${name}}`, text);
    else query.push(`${name}=${text}`);
  }
  const address = query.length ? `${filled}?${query.join("&")}` : filled;
  return address as Route<Usable<OperationsAt<P>, Given>>;
}

/** The address of a route, for a link or a picture. */
export const href = (target: Readable): string => PREFIX + target;

/** Adds a query that the server has written, such as the one in the page's own address. */
export const withQuery = <R extends Route>(target: R, search: string): R => (target + search) as R;
