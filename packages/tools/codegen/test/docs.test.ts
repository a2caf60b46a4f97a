import { runInNewContext } from "node:vm";
import { docComment } from "../src/docs";
import { markdownLines } from "../src/html";
import { literal, quote, quoteJson } from "../src/literals";

describe("documentation", () => {
  test.each([
    ["<p>One\n   two.</p> <p>A <code>b &lt; c</code> &amp;lt;</p>", "One two.\n\nA `b < c` &lt;"],
    [
      '<p>See <a href="https://example.com/?a&amp;b">\n the <b>guide</b>\n</a>.</p>',
      "See [the **guide**](https://example.com/?a&b).",
    ],
    ["<p>Kinds:</p><ul><li><p>a</p><ul><li>b</li></ul></li><li>c</li></ul>", "Kinds:\n- a\n  - b\n- c"],
    ["<note>\n<p>Mind the gap.</p>\n</note><p>Go.</p>", "Note: Mind the gap.\n\nGo."],
    ["<p>Run:</p><pre><code>a\n  b</code></pre>", "Run:\n\n```\na\n  b\n```"],
    ["<p>A List<String>, </i>unbalanced<b></p>", "A List<String>, unbalanced"],
    ["Markdown\r\n\r\n  - stays &amp; `<b>`", "Markdown\n\n  - stays &amp; `<b>`"],
  ])("%j is readable", (html, text) => expect(markdownLines(html).join("\n")).toBe(text));

  test("long paragraphs are wrapped without losing a word", () => {
    const words = Array.from({ length: 200 }, (_, index) => `word${index}`).join(" ");
    const lines = markdownLines(`<p>${words}</p>`);
    expect(lines.join(" ")).toBe(words);
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(116);
  });

  test("has tags for deprecated and internal shapes", () => {
    expect(docComment(undefined)).toBe("");
    expect(docComment(undefined, {})).toBe("/** @deprecated */\n");
    expect(docComment("Old.", { message: "Use New.", since: "2.0" }, true)).toBe(
      "/**\n * Old.\n *\n * @deprecated Use New.\n * Since 2.0.\n * @internal\n */\n",
    );
  });

  test.each([
    "*/",
    "**//",
    "<p>&#42;&#x2f;</p>",
    "<p>*<span></span>/</p>",
    "@ts-ignore",
    "x\n@deprecated",
    "a@internal @license @preserve @__PURE__ #__PURE__ @jsx h",
    "//# sourceMappingURL=x",
    "</SCRIPT><!--",
    "a\u2028b\u2029c\u202e\u0000\ud800",
  ])("%j can neither end a comment nor direct a tool", (text) => {
    const inner = docComment(text).slice("/**".length, -"*/\n".length);
    expect(inner).not.toMatch(/\*\/|(?<!\\)@|#__|# source|<\/script|<!--|[^\n -~]/i);
  });
});

describe("literals", () => {
  const hostile = "\"'`\\\n\u2028</script><!--\u202e\u{e0001}\ud800é";

  test("hold any text in visible characters", () => {
    expect(JSON.parse(quote(hostile))).toBe(hostile);
    for (const code of [quote(hostile), quoteJson({ hostile })]) expect(code).not.toMatch(/[^ -~é]|<[/!]/);
    expect(JSON.parse(runInNewContext(quoteJson({ hostile })))).toEqual({ hostile });
  });

  test("keep numbers and odd keys", () => {
    expect(literal([-0, 2n ** 64n, 1e21, null])).toBe("[-0, 18446744073709551616n, 1e+21, null]");
    expect(literal(JSON.parse('{"__proto__":1,"a-b":2,"null":null,"true":true}'))).toBe(
      '{ ["__proto__"]: 1, "a-b": 2, null: null, true: true }',
    );
  });
});
