import { InputError } from "../../core/errors";
import { abridged } from "./literal";

/**
 * The type of a result, written as a value: `"bigint"`, `["number"]` for a list of numbers,
 * `{ value: "bigint" }` for an object, and `{ optional: shape }` where undefined will also do.
 */
export type Shape =
  "bigint" | "number" | "boolean" | "string" | readonly [Shape] | { readonly [field: string]: Shape };

interface Primitives {
  bigint: bigint;
  number: number;
  boolean: boolean;
  string: string;
}

export type ValueOf<S> = S extends keyof Primitives
  ? Primitives[S]
  : S extends readonly [infer Item]
    ? ValueOf<Item>[]
    : S extends { readonly optional: infer Inner }
      ? ValueOf<Inner> | undefined
      : { [Field in keyof S]: ValueOf<S[Field]> };

export function isShape(shape: unknown): shape is Shape {
  if (Array.isArray(shape)) return shape.length === 1 && isShape(shape[0]);
  if (typeof shape === "object" && shape !== null) return Object.values(shape).every(isShape);
  return ["bigint", "number", "boolean", "string"].includes(shape as string);
}

/** A fresh copy of the value that surely has this shape, so that a judge need not doubt it. 3 and 3n both do. */
export function toShape(value: unknown, shape: Shape, name: string): unknown {
  function refuse(wanted: string): never {
    throw new InputError(`${name} is ${abridged(value, 80)}, but it should be ${wanted}.`);
  }
  if (typeof shape === "string") {
    if (typeof value === shape) return value;
    if (shape === "bigint" && Number.isSafeInteger(value)) return BigInt(value as number);
    if (shape === "number" && typeof value === "bigint") return Number(value);
    return refuse(`a ${shape}`);
  }
  if (Array.isArray(shape)) {
    if (!Array.isArray(value)) return refuse("a list");
    return value.map((item, index) => toShape(item, shape[0], `${name}[${index}]`));
  }
  const fields = shape as Record<string, Shape>;
  if (fields.optional) {
    return value === undefined || value === null ? undefined : toShape(value, fields.optional, name);
  }
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    return refuse(`an object { ${Object.keys(fields).join(", ")} }`);
  }
  return Object.fromEntries(
    Object.entries(fields).map(([field, inner]) => [
      field,
      toShape((value as Record<string, unknown>)[field], inner, name ? `${name}.${field}` : field),
    ]),
  );
}
