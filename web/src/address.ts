// `#view?name=value&…`. Links in this form are a promise. The part after `#` never reaches a server.

export type Fields = Partial<Record<string, string>>;

export interface Address {
  view: string;
  fields: Fields;
}

/** Unlike in a query, `+` is a plus: a link that is written by hand must not lose its signs. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function cut(text: string, sign: string): [string, string] {
  const place = text.indexOf(sign);
  return place < 0 ? [text, ""] : [text.slice(0, place), text.slice(place + 1)];
}

export function readAddress(hash: string): Address {
  const [view, rest] = cut(hash.replace(/^#/, ""), "?");
  const pairs = rest.split("&").map((pair) => cut(pair, "="));
  return {
    view,
    fields: Object.fromEntries(pairs.filter(([name]) => name).map(([name, value]) => [name, decoded(value)])),
  };
}

/** Brackets are escaped too, since chat programs end a link at one. Half a surrogate pair cannot be escaped. */
function encoded(text: string): string {
  const escape = (sign: string): string => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd")).replace(/[()*!']/g, escape);
}

export function writeAddress({ view, fields }: Address): string {
  const pairs = Object.entries(fields).flatMap(([name, value]) => (value ? [`${name}=${encoded(value)}`] : []));
  return `#${view}${pairs.length > 0 ? "?" : ""}${pairs.join("&")}`;
}
