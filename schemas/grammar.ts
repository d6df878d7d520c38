// Zod schemas for XML. Each takes an element, and knows which elements it is meant for, so that `element` can deal
// the children of a parent out to the fields of an object. Every child must find a field: none is ever skipped.
import * as z from "zod/mini";
import { once } from "../src/support/collections.ts";
import { enforceLimit } from "../src/support/limits.ts";
import { readList } from "../src/xml/bulk.ts";
import type { XmlElement } from "../src/xml/element.ts";
import { foreignAttribute } from "../src/xml/syntax.ts";
import type { CpfVersion } from "../src/xml/terms.ts";
import { readingOf } from "./reading.ts";

export type Schema<T> = z.ZodMiniType<T>;
export type Output<S> = z.output<S>;
type Shape = Readonly<Record<string, Schema<unknown>>>;

/** The fields of an element, and its offset in the source for messages. */
export type Fields<S extends Shape> = z.output<z.ZodMiniObject<S>> & { readonly at: number };

interface Particle {
  readonly accepts: (element: XmlElement) => boolean;
  readonly expected: () => string;
  readonly min: number;
  readonly max: number;
}

const particles = new WeakMap<Schema<unknown>, Particle>();

function particleOf(schema: Schema<unknown>): Particle {
  const particle = particles.get(schema);
  if (!particle) throw new Error("a field's schema was not made by the XML grammar");
  return particle;
}

function register<S extends Schema<unknown>>(schema: S, particle: Particle): S {
  particles.set(schema, particle);
  return schema;
}

export function parse<S extends Schema<unknown>>(schema: S, element: XmlElement): Output<S> {
  return z.parse(schema, element);
}

export function accepts(schema: Schema<unknown>, element: XmlElement): boolean {
  return particleOf(schema).accepts(element);
}

/** One element with one of the tags, or with any tag if none is given, read by a function. */
export function reader<T>(tags: readonly string[], read: (element: XmlElement) => T, expected?: string): Schema<T> {
  return register(z.transform(read), {
    accepts: ({ name }) => tags.length === 0 || tags.includes(name),
    expected: () => expected ?? tags.map((tag) => `<${tag}>`).join(" or "),
    min: 1,
    max: 1,
  });
}

/** An element of any name whose children are the fields, in their order. */
export function sequence<S extends Shape>(shape: S): Schema<Fields<S>> {
  return reader([], fieldReader(shape));
}

/** The element `tag`, whose children are the fields, in their order. Its `tag` tells the options of `oneOf` apart. */
export function element<const Tag extends string, S extends Shape>(
  tag: Tag,
  shape: S,
): Schema<Fields<S> & { readonly tag: Tag }> {
  const read = fieldReader(shape);
  return reader([tag], (parent) => Object.assign(read(parent), { tag }));
}

function fieldReader<S extends Shape>(shape: S): (parent: XmlElement) => Fields<S> {
  const object = once(() => z.object(shape));
  const slots = once(() => Object.entries(shape).map(([field, schema]) => ({ field, ...particleOf(schema) })));
  return (parent) => Object.assign(z.parse(object(), dealChildren(parent, slots())), { at: parent.at });
}

function dealChildren(parent: XmlElement, slots: readonly (Particle & { field: string })[]): Record<string, unknown> {
  const { children, source } = parent;
  refuseAttributes(parent);
  if (parent.text !== "") throw source.fault(parent.at, { code: "unexpectedText", element: parent.name });
  const fields: Record<string, unknown> = {};
  let next = 0;
  for (const slot of slots) {
    const first = next;
    for (let child = children[next]; child && next - first < slot.max && slot.accepts(child); child = children[next]) {
      next++;
    }
    if (next - first < slot.min) throw misfit(parent, children[next], slot.expected());
    fields[slot.field] = slot.max > 1 ? children.slice(first, next) : next > first ? children[first] : undefined;
  }
  if (next < children.length) throw misfit(parent, children[next], undefined);
  return fields;
}

function misfit(parent: XmlElement, child: XmlElement | undefined, expected: string | undefined): Error {
  const { source, name } = parent;
  if (child) return source.fault(child.at, { code: "unknownElement", name: child.name, parent: name, expected });
  return source.fault(parent.at, { code: "missingElement", expected: expected ?? "", parent: name });
}

function refuseAttributes({ attributes, source, at, name }: XmlElement): void {
  const attribute = attributes.size > 0 && foreignAttribute(attributes);
  if (attribute) throw source.fault(at, { code: "unknownAttribute", name: attribute, element: name });
}

/** The element `tag` with character data only, which `value` validates. */
export function leaf<T>(tag: string, value: z.ZodMiniType<T>, expected: string): Schema<T> {
  return reader([tag], (parent) => {
    refuseAttributes(parent);
    if (parent.children.length > 0) throw misfit(parent, parent.children[0], expected);
    const result = z.safeParse(value, parent.text);
    if (result.success) return result.data;
    throw parent.source.fault(parent.at, { code: "badValue", element: tag, value: parent.text, expected });
  });
}

/** The element `tag` around one field, which is its value. */
export function wrapped<T>(tag: string, content: Schema<T>): Schema<T> {
  const slots = once(() => [{ field: "content", ...particleOf(content) }]);
  return reader([tag], (parent) => z.parse(content, dealChildren(parent, slots()).content));
}

/** The element `tag` around any number of items. */
export function listOf<T>(tag: string, item: Schema<T>): Schema<T[]> {
  return wrapped(tag, many(item));
}

/** The empty element `tag`. Its value is its name. */
export function flag<const Tag extends string>(tag: Tag): Schema<Tag> {
  return reader([tag], (parent) => {
    dealChildren(parent, []);
    return tag;
  });
}

export function optional<T>(schema: Schema<T>): Schema<T | undefined> {
  return register(z.optional(schema), { ...particleOf(schema), min: 0 });
}

export function many<T>(schema: Schema<T>): Schema<T[]> {
  return register(z.array(schema), { ...particleOf(schema), min: 0, max: Infinity });
}

export function atLeastOne<T>(schema: Schema<T>): Schema<T[]> {
  return register(z.array(schema), { ...particleOf(schema), min: 1, max: Infinity });
}

/** One element, read by the first option that is meant for it. */
export function oneOf<Options extends Schema<unknown>[]>(...options: Options): Schema<Output<Options[number]>> {
  const choose = (child: XmlElement): Options[number] | undefined => options.find((option) => accepts(option, child));
  const expected = (): string => [...new Set(options.map((option) => particleOf(option).expected()))].join(" or ");
  const read = (child: XmlElement): Output<Options[number]> => {
    const option = choose(child);
    if (option) return z.parse(option, child);
    throw child.source.fault(child.at, { code: "unknownElement", name: child.name, parent: "", expected: expected() });
  };
  return register(z.transform(read), { accepts: (child) => choose(child) !== undefined, expected, min: 1, max: 1 });
}

/** One element, with its value converted. */
export function convert<T, U>(schema: Schema<T>, change: (value: T, element: XmlElement) => U): Schema<U> {
  const particle = particleOf(schema);
  if (particle.min !== 1 || particle.max !== 1) throw new Error("convert takes the schema of exactly one element");
  return register(
    z.transform((child: XmlElement) => change(z.parse(schema, child), child)),
    particle,
  );
}

/** One element, by a schema that is built on first use. It ties recursive schemas, and keeps start-up short. */
export function lazy<T>(build: () => Schema<T>): Schema<T> {
  const schema = once(build);
  return register(
    z.transform((child: XmlElement) => z.parse(schema(), child)),
    { accepts: (child) => accepts(schema(), child), expected: () => particleOf(schema()).expected(), min: 1, max: 1 },
  );
}

/** Like `lazy`, for a schema that holds itself. It is read on the call stack, so its depth has a limit. */
export function recursive<T>(activity: string, build: () => Schema<T>): Schema<T> {
  const schema = lazy(build);
  let depth = 0;
  const read = (child: XmlElement): T => {
    try {
      enforceLimit("expressionDepth", ++depth, activity);
      return parse(schema, child);
    } finally {
      depth--;
    }
  };
  return register(z.transform(read), particleOf(schema));
}

function onlyIn<T>(version: CpfVersion, schema: Schema<T>): Schema<T> {
  const restricted = convert(schema, (value) => value);
  const inVersion = (child: XmlElement): boolean => readingOf(child).version === version && accepts(schema, child);
  return register(restricted, { ...particleOf(schema), accepts: inVersion });
}

/** One element that only CPF 2 has. */
export function cpf2<T>(schema: Schema<T>): Schema<T> {
  return onlyIn(2, schema);
}

/** One element that only CPF 3 has. */
export function cpf3<T>(schema: Schema<T>): Schema<T> {
  return onlyIn(3, schema);
}

/** One element that the versions spell differently. Both spellings must give the same type. */
export function byVersion<T>(inCpf2: Schema<T>, inCpf3: Schema<T>): Schema<T> {
  return oneOf(cpf2(inCpf2), cpf3(inCpf3));
}

/** An element whose content carries no meaning, such as meta-information. It must still be well-formed. */
export function ignored(tag: string): Schema<undefined> {
  return reader([tag], ({ source, at }) => {
    readList(source, at, { opaque: [], lists: [] });
    return undefined;
  });
}
