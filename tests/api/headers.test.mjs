// Two types of one name in two folders link without a word, and then run each other's destructors.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

const native = new URL("../../native/", import.meta.url);

test("no two headers of the core define a type of the same name", () => {
  const homes = new Map();
  for (const file of readdirSync(native, { recursive: true }).filter((name) => name.endsWith(".hpp"))) {
    const text = readFileSync(new URL(file, native), "utf8");
    for (const [, type] of text.matchAll(/^(?:struct|class|enum class) (\w+) [{:]/gm)) {
      assert.ok(!homes.has(type), `${type} is in both ${homes.get(type)} and ${file}`);
      homes.set(type, file);
    }
  }
  assert.ok(homes.has("Instance"));
});
