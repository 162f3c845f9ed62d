import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import * as strings from "../index.js";

const { pluralize, singularize, toCamelCase, toSnakeCase, truncate } = strings;

test.each([
  ["titleize", "don't stop", "Don't Stop"],
  ["pluralize", "userID", "userIDs"],
  ["singularize", "DNS", "DNS"],
  ["toCamelCase", "user_account_settings", "userAccountSettings"],
  ["toPascalCase", "user_account_settings", "UserAccountSettings"],
  ["toKebabCase", "user_account_settings", "user-account-settings"],
  ["toSnakeCase", "HTTPResponseCode", "http_response_code"],
  ["toCamelCase", "HTTPResponseCode", "httpResponseCode"],
  ["toSnakeCase", "straßeNummer", "straße_nummer"],
  ["toSnakeCase", "ÉtatCivil", "état_civil"],
  ["toSnakeCase", "E\u0301tatCivil", "e\u0301tat_civil"],
  ["toCamelCase", "имя_пользователя", "имяПользователя"],
  ["toSnakeCase", "名前Field", "名前_field"],
  ["toSnakeCase", "s3Bucket", "s3_bucket"],
  ["toCamelCase", "K8S_E2E_NAMESPACE", "k8sE2eNamespace"],
  ["toSnakeCase", "X509V3", "x509_v3"],
  ["toSnakeCase", "EC2VPCId", "ec2_vpc_id"],
  ["toSnakeCase", "EC2InstanceIDs", "ec2_instance_ids"],
  ["toCamelCase", "--MAX_RETRY count--", "maxRetryCount"],
  ["toCamelCase", "", ""],
  ["humanize", "user_id", "User id"],
  ["humanize", "createdAt", "Created at"],
  ["humanize", "HTTPResponse", "Http response"],
  ["titleize", "user_id", "User Id"],
  ["titleize", "createdAt", "Created At"],
  ["titleize", "HTTPResponse", "Http Response"],
  ["sanitizeKey", "User Name (Primary)", "user_name_primary"],
  ["parseBoolean", "Y", true],
  ["parseBoolean", "off", false],
  ["parseInteger", "+007", 7],
  ["parseNumber", "-.5e1", -5],
  ["parseDate", "2024-02-29", new Date(Date.UTC(2024, 1, 29))],
  ["parseDate", "2024-01-01 10:00:00.1234-0130", new Date("2024-01-01T11:30:00.123Z")],
])("%s(%j) is %j", (name, input, output) => expect(strings[name](input)).toEqual(output));

test.each([
  ["parseBoolean", ["", "maybe", " yes", 1]],
  ["parseInteger", ["", "80a", "1.0", "1e3", "0x10", "1\n", "9007199254740993"]],
  ["parseNumber", ["", "1,5", "NaN", "Infinity", "1e999", "9007199254740993", "."]],
  ["parseDate", ["", "2023-02-29", "2024-13-01", "01/02/2024", "2024-01-01T24:00", "May 5"]],
  ["ordinalize", [1.5, "a", null]],
  ["toCamelCase", [undefined, 5]],
])("%s refuses what is not wholly right", (name, inputs) => {
  for (const input of inputs) expect(() => strings[name](input)).toThrow(sundryError("INVALID_INPUT"));
});

const PAIRS = `cat:cats child:children person:people mouse:mice analysis:analyses octopus:octopi sheep:sheep
  status:statuses bus:buses house:houses cause:causes address:addresses box:boxes city:cities day:days
  movie:movies cache:caches batch:batches knife:knives roof:roofs archive:archives hero:heroes photo:photos
  shoe:shoes alias:aliases menu:menus api:apis database:databases index:indices quiz:quizzes size:sizes
  chairman:chairmen human:humans specimen:specimens woman:women crisis:crises series:series use:uses
  response:responses process:processes policy:policies march:marches monarch:monarchs basis:bases
  Person:People CHILD:CHILDREN userAccount:userAccounts sales_person:sales_people Ox:Oxen id:ids`;

test.each(PAIRS.split(/\s+/).map((pair) => pair.split(":")))("%s and %s", (one, many) => {
  expect([pluralize(one), pluralize(many), singularize(one)]).toEqual([many, many, one]);
  expect(singularize(many)).toBe(many === "bases" ? "base" : one);
});

test("ordinals", () => {
  expect([1, 2, 3, 11, 12, 13, 21, 101, 0, -1, 112n].map(strings.ordinalize).join(" ")).toBe(
    "1st 2nd 3rd 11th 12th 13th 21st 101st 0th -1st 112th",
  );
});

test("a prefix or suffix is removed once, or not at all", () => {
  const { removePrefix, removeSuffix } = strings;
  expect([
    removePrefix("aab", "a"),
    removePrefix("ab", "b"),
    removeSuffix("abb", "b"),
    removeSuffix("ab", ""),
  ]).toEqual(Array(4).fill("ab"));
});

test("truncate never splits a character", () => {
  expect(truncate("This is a very long string", 20)).toBe("This is a very lo...");
  expect(truncate("👨‍👩‍👧".repeat(500), 400, { ellipsis: "…" })).toBe(`${"👨‍👩‍👧".repeat(399)}…`);
  expect(truncate("e\u0301".repeat(5), 5)).toBe("e\u0301".repeat(5));
  expect([truncate("abcdef", 2), truncate("abcdef", 0)]).toEqual(["ab", ""]);
});

test("extensions match in any case, with or without their dot", () => {
  const matches = (path) => strings.matchFileExtensions(path, [".txt", "md", ".tar.gz"]);
  expect(["a.TXT", "x/b.md", "c.tar.gz", "cmd", "c.gz", "a.txt/b"].map(matches)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

test.each([
  ["submenu", "submenus"],
  ["tranche", "tranches"],
  ["fintech", "fintechs"],
  ["vcpu", "vcpus"],
  ["personnel", "personnel"],
  ["ransomware", "ransomware"],
  ["branch", "branches"],
])("the plural of %s is %s", (one, many) => expect([pluralize(one), singularize(many)]).toEqual([many, one]));

test("an apostrophe parts no words", () => {
  expect([toSnakeCase("owner's name"), toCamelCase("DON’T STOP"), toSnakeCase("a['b']")]).toEqual([
    "owners_name",
    "dontStop",
    "a_b",
  ]);
});
