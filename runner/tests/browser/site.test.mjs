// Run by tests/cli/reports/browser.rs, in the folder where it has built the sites.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import axe from "axe-core";
import { addressOf, launch } from "./chromium.mjs";

const PHONE = { viewport: { width: 360, height: 740 } };
const browser = await launch();
after(() => browser.close());

/** A test on a page of `site`. It also fails if the page loads anything, opens a dialog or has an error. */
function visit(name, site, body, options = {}) {
  test(name, async () => {
    const page = await browser.newPage(options);
    const troubles = [];
    page.on("request", (request) => request.url().startsWith(addressOf(site)) || troubles.push(request.url()));
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => message.type() === "error" && troubles.push(message.text()));
    page.on("dialog", (dialog) => troubles.push("a dialog") && dialog.dismiss());
    await page.goto(addressOf(site));
    await body(page);
    assert.deepEqual(troubles, []);
    await page.close();
  });
}

/** Does what changes the address, and waits until the page has followed. */
async function follow(page, action) {
  await page.evaluate(() => {
    window.followed = new Promise((resolve) => addEventListener("hashchange", () => resolve(), { once: true }));
  });
  await action();
  await page.evaluate(() => window.followed);
}

const go = (page, hash) => follow(page, () => page.evaluate((to) => (location.hash = to), hash));
const click = (page, selector) => follow(page, () => page.locator(selector).first().click());
const shown = (page) => page.locator(".view:visible").innerText();
const listed = (page) => page.locator("#rows th").allInnerTexts();

visit("the rule and the diff are two clicks from the matrix", "small", async (page) => {
  await click(page, '.score a:has-text("50%")');
  assert.deepEqual(await listed(page), ["toy::wrong"]);
  await click(page, "#rows a");
  assert.match(await shown(page), /toy\.echo.*A word prints itself.*- wrong.*\+ other/s);
});

visit("each rule has every verdict, and one without a case stands out", "small", async (page) => {
  await go(page, "rule/toy.echo");
  const chips = (id) => page.locator(`[id="rule/${id}"] .chip`).allInnerTexts();
  assert.deepEqual(await chips("toy.echo"), ["2 cases", "toy 1/2", "echo 2/2"]);
  assert.deepEqual(await chips("toy.fly"), ["1 case", "echo 1/1", "not implemented: toy"]);
  assert.deepEqual(await chips("toy.idle"), ["No case tests this"]);
  await click(page, '.chip:text("2 cases")');
  assert.deepEqual(await listed(page), ["toy::right", "toy::wrong"]);
});

visit("filters combine, and their address can be shared", "small", async (page) => {
  await go(page, "cases");
  await page.getByLabel("Only where they disagree").check();
  assert.deepEqual(await listed(page), ["toy::wrong"]);
  await click(page, "#clear");
  await page.getByLabel("Status").selectOption("skipped");
  assert.deepEqual(await listed(page), ["toy::flies"]);
  await page.locator("#cases").getByLabel("Implementation").selectOption("echo");
  assert.deepEqual(await listed(page), []);
  await page.getByLabel("Status").selectOption("pass");
  await page.getByLabel("Search").fill("ONE toy.echo");

  const other = await browser.newPage();
  await other.goto(page.url());
  assert.deepEqual(await listed(other), ["toy::right"]);
  assert.equal(await other.getByLabel("Search").inputValue(), "ONE toy.echo");
  await go(other, "case/toy::gone%");
  assert.match(await shown(other), /Not in this report/);
});

visit("the keyboard reaches a diff", "small", async (page) => {
  await page.keyboard.type("/wrong");
  for (let presses = 0; presses < 10 && !(await page.locator("#rows a:focus").count()); presses++) {
    await page.keyboard.press("Tab");
  }
  await follow(page, () => page.keyboard.press("Enter"));
  assert.equal(await page.locator(":focus").innerText(), "toy::wrong");
  assert.match(await shown(page), /\+ other/);
});

const cells = (page, selector) =>
  page
    .locator(selector)
    .allInnerTexts()
    .then((all) => all.map((it) => it.split(/\s+/).join(" ")));

visit("the matrix names editions, and a subject leads to its failures", "editions", async (page) => {
  assert.match(await shown(page), /edition 2\.0 for 2\.1.*Plain toy, by subject.*sums\s+words/s);
  await click(page, '.subjects .score a:has-text("66.6%")');
  assert.deepEqual(await listed(page), ["sums::add/word/one", "sums::add/word/two"]);
  assert.equal(await page.getByLabel("Subject").inputValue(), "sums");
});

visit("a grid shows one edition, and marks who differs in it", "editions", async (page) => {
  await go(page, "tables");
  await click(page, "#tables-list a");
  const lastRow = () => cells(page, ".grid tr:last-child:has(td) > *");
  assert.deepEqual(await cells(page, ".grid thead th"), ["left ↓ right →", "1", "2"]);
  assert.deepEqual(await lastRow(), ["w", "new odd", "new odd"]);
  assert.match(await shown(page), /6 cases in 2\.0\. odd differs in 2; new agrees\./);
  await page.locator("#table [name=run]").selectOption("old");
  assert.deepEqual(await lastRow(), ["w", "old", "old"]);
  await page.getByLabel("Compared with").selectOption("3.0");
  await page.reload();
  assert.deepEqual(await lastRow(), ["w", "old 3.0: new", "old 3.0: new"]);
  await click(page, ".grid tr:last-child a");
  assert.match(await shown(page), /Expected in 1\.0.*old.*Expected in 2\.0 to 3\.0.*new.*A word is old/s);
  await page.getByLabel("As they stand in").selectOption("3.0");
  assert.doesNotMatch(await shown(page), /A word is old/);
  assert.match(await shown(page), /A word is new/);
});

visit("any two editions can be compared", "editions", async (page) => {
  await go(page, "changes");
  assert.match(await shown(page), /1 case and 1 rule differ between 2\.0 and 3\.0.*Does not apply in 2\.0/s);
  await page.locator("#changes [name=from]").selectOption("1.0");
  assert.deepEqual(await cells(page, "#changes summary"), ["2 sums::add", "1 words", "toy.add", "toy.shout"]);
  assert.deepEqual(await cells(page, "#changes td"), ["old", "new", "old", "new"]);
  await page.locator("#changes summary", { hasText: "toy.add" }).click();
  assert.match(await page.locator("#changes .columns").innerText(), /1\.0.*A word is old.*3\.0.*A word is new/s);
});

visit("a cause shows its smallest case, and leads to the others", "editions", async (page) => {
  await click(page, 'a:text("1 likely cause")');
  assert.match(await shown(page), /2 cases other output in sums::add, with left = word.*- new.*\+ odd.*A word is new/s);
  await click(page, '#causes a:text("2 cases")');
  assert.deepEqual(await listed(page), ["sums::add/word/one", "sums::add/word/two"]);
});

visit("a source lists its examples in order, each with every verdict", "editions", async (page) => {
  await go(page, "sources");
  await click(page, "#sources tbody a");
  assert.deepEqual(await cells(page, ".example"), [
    "paper.2 Where 1. Start Outcome shouts, see toy.shout 1 case new 1/1 not in its edition: odd, old",
    "paper.1 Where 2. End Outcome a | b 1 case odd 1/1 old 1/1 new 1/1",
    "paper.3 Where 3. Notes Outcome nothing No case tests this",
  ]);
});

visit("an underline runs below an underscore", "editions", async (page) => {
  const gaps = await page.locator("a").evaluateAll((links) =>
    links.map((link) => {
      const { font, textUnderlineOffset } = getComputedStyle(link.querySelector("code") ?? link);
      const canvas = Object.assign(document.createElement("canvas").getContext("2d"), { font });
      return parseFloat(textUnderlineOffset) - canvas.measureText("_").actualBoundingBoxDescent;
    }),
  );
  assert.ok(Math.min(...gaps) >= 0.5, String(gaps));
});

for (const [look, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, phone: PHONE })) {
  const everyViewIsAccessible = async (page) => {
    await page.evaluate(axe.source);
    const views = [
      "matrix",
      "causes",
      "tables",
      "table?id=sums::add&from=2.0",
      "changes?from=1.0",
      "spec",
      "spec/toy.md",
    ];
    for (const hash of [...views, "sources", "source/paper", "cases", "case/sums::add/word/one"]) {
      await go(page, hash);
      const { violations } = await page.evaluate(() => window.axe.run());
      const found = violations.map(({ id, nodes }) => `${hash}: ${id}: ${nodes[0].html}`);
      assert.deepEqual(found, []);
    }
  };
  visit(`axe finds no fault: ${look}`, "editions", everyViewIsAccessible, options);
}

const fitsThePhone = async (page) => {
  const hashes = await page.locator("nav a").evaluateAll((links) => links.map((link) => link.hash));
  const assertFits = async () =>
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width, page.url());
  for (const hash of new Set(hashes)) {
    await go(page, hash);
    await assertFits();
    if (!["#tables", "#sources", "#cases"].includes(hash)) continue;
    await click(page, ".view.current tbody a");
    await assertFits();
  }
};
visit("tables and sources fit a phone", "editions", fitsThePhone, PHONE);
visit("the bundled suite fits a phone", "bundled", fitsThePhone, PHONE);
visit("long and odd names fit a phone", "hostile", fitsThePhone, PHONE);

visit("every link within the bundled spec leads somewhere", "bundled", async (page) => {
  const targets = await page
    .locator('.prose a[href^="#"]:not([href^="#cases"])')
    .evaluateAll((links) =>
      links.map(({ hash }) => [hash, document.getElementById(decodeURIComponent(hash.slice(1))) !== null]),
    );
  assert.ok(targets.length > 100);
  assert.deepEqual(
    targets.filter(([, exists]) => !exists),
    [],
  );
});

visit("markup stays text, and its links work", "hostile", async (page) => {
  const markup = "</script><img src=x onerror=alert(1)>";
  assert.ok((await shown(page)).includes(markup));
  await click(page, ".score a");
  assert.equal((await listed(page)).length, 3);
  await click(page, "#rows a");
  await page.reload();
  assert.ok((await page.locator("#case h1").innerText()).includes(markup));
  assert.ok((await shown(page)).includes("+ ‹FF›␃␛[31m"));
  await click(page, "#case .rule a");
  assert.match(await shown(page), /<script>alert\(1\)<\/script>/);
  assert.equal(await page.locator("img, i, main script").count(), 0);
  await click(page, ".rule a.chip");
  assert.equal((await listed(page)).length, 3);
});

visit("a file of ids and statuses alone makes a site", "minimal", async (page) => {
  await click(page, ".score a");
  await click(page, "#rows a");
  assert.match(await shown(page), /a\/b::c.*no more than this case's id.*bare\s+fail/s);
});

visit("10,000 cases are drawn a page at a time, and going back keeps the place", "large", async (page) => {
  await go(page, "cases");
  assert.equal(await page.locator("#rows tr").count(), 100);
  await page.getByLabel("Only where they disagree").check();
  // Of the 1,000 cases that the first fails, all five fail those that 600 divides.
  assert.equal(await page.locator("#count").innerText(), "983 of 10000 cases.");
  await page.getByText("Show more").click();
  const link = page.locator("#rows a").nth(150);
  await link.scrollIntoViewIfNeeded();
  const place = await page.evaluate(() => scrollY);
  await follow(page, () => link.click());
  await follow(page, () => page.goBack());
  await page.waitForFunction((expected) => Math.abs(scrollY - expected) < 2, place);
  await page.getByLabel("Search").fill("print(9990)");
  assert.deepEqual(await listed(page), ["file-199::case-9990"]);
});

const matrixAndSpecShow = async (page) => {
  assert.match(await page.locator("main").innerText(), /50%.*A word prints itself/s);
};
visit("without scripts, the matrix and the spec show", "small", matrixAndSpecShow, { javaScriptEnabled: false });
