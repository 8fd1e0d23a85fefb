// What every script needs: the page's words, elements made without markup, and calls to the server.

export const lang = document.documentElement.lang;
export const LINK_LENGTH = 8000; // servers and mail programs cut a longer address
export const words = JSON.parse(document.body.dataset.words);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export class Refusal extends Error {
  constructor(error) {
    super(error.message);
    Object.assign(this, error);
  }
}

/** `body` is sent as it is if it is a file, and as JSON otherwise. */
export async function post(path, body, query = {}) {
  const request = {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: body instanceof Blob ? body : JSON.stringify(body),
  };
  const response = await fetch(`${path}?${new URLSearchParams({ lang, ...query })}`, request).catch(() => {
    throw new Refusal({ message: words.offline });
  });
  if (!response.ok) throw new Refusal((await response.json()).error);
  return response;
}

/** This page's address with some parameters changed; an empty one is dropped. */
export function here(changes) {
  const url = new URL(location);
  for (const [name, value] of Object.entries(changes)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  return url;
}
