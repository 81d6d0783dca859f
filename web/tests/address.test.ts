// Links that people have shared must keep their meaning. Add lines here, and change none.

import assert from "node:assert/strict";
import { test } from "node:test";

import { readAddress, writeAddress } from "../src/address";
import { visit } from "./visit";

test("any text comes back from an address", () => {
  const address = { view: "solve", fields: { q: "(x + 1)² = 50% & a=b?#\n𝑥*'!" } };
  assert.match(writeAddress(address), /^#solve\?q=[\w%.~-]*$/);
  assert.deepEqual(readAddress(writeAddress(address)), address);
});

test("in an address that is written by hand, + and = and a lone % are themselves", () => {
  assert.deepEqual(readAddress("#check?q=x^2+1=5&at=5%").fields, { q: "x^2+1=5", at: "5%" });
});

const LINKS = [
  ["#solve?q=x%5E2-2&digits=30", ".answer", "1.41421356237309504880168872421"],
  ["#solve?q=a+2b=6&for=a", ".answer", "a = 6 − 2b"],
  ["#solve?q=x^2-6x+5&show=steps&method=complete-square", ".panels", "(x − 3)2 = 4"],
  ["#solve?q=(x+1)(x+2)&show=steps&task=expand", ".panels", "x2 + 3x + 2"],
  ["#solve?q=x^2+1&show=table&at=3", ".panels", "f(3) = 10"],
  ["#solve?q=x^2-2x&show=curve&lang=de", ".panels", "Tiefpunkt"],
  ["#check?task=divide&q=x^3-1&divisor=x-2", ".asked", "Divide f(x) = x3 − 1 by x − 2"],
  ["#check?task=taylor&q=x^2&at=3", ".asked", "x − 3"],
  ["#practise?task=roots&level=quadratic&degree=3&seed=1", ".asked", "x3 + 7x2 + 13x + 7"],
  ["#worksheet?task=roots&level=quadratic&count=2&seed=1", ".sheet", "x3 − 5x2 + 5x + 3"],
  ["#unknown?q=x-4&unknown=1", ".answer", "x = 4"],
] as const;

visit("each field of an address has its meaning", async (visitor) => {
  for (const [address, selector, text] of LINKS) {
    await visitor.open(address);
    await visitor.sees(selector, text);
  }
});
