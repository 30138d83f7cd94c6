import { describe, expect, it } from "vitest";
import { EXPORT_FORMATS, formatOfPath, plainText, writePlan, writeProblem } from "../../src/index.ts";
import { decode, fixturePlan } from "./plans.ts";

const failing = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

describe("writePlan", () => {
  it.each(EXPORT_FORMATS)("refuses to write a broken plan as %s", async (format) => {
    const plan = fixturePlan();
    plan.circuits[1].slots = [1];
    await expect(writePlan(plan, format)).rejects.toEqual(failing("invalid-plan", "collides"));
  });

  it("refuses a summary that flatters the plan", async () => {
    const plan = fixturePlan();
    plan.summary.optimal = true;
    await expect(writePlan(plan, "html")).rejects.toEqual(failing("invalid-plan", "says optimal"));
  });

  it("refuses a bound that the plan beats", async () => {
    const bounds = [{ name: "other", counts: "adms", value: 6, assumes: "", reason: "" }];
    await expect(writePlan(fixturePlan(), "html", { bounds })).rejects.toEqual(
      failing("invalid-option", "above the plan's 5"),
    );
  });

  it("draws one wavelength only as svg, and only one that is in use", async () => {
    const plan = fixturePlan();
    expect(decode(await writePlan(plan, "svg", { wavelength: 2 }))).toContain("Wavelength 3 at 193.3 THz");
    await expect(writePlan(plan, "svg", { wavelength: 1 })).rejects.toEqual(
      failing("invalid-option", "wavelength 2; choose from 1, 3"),
    );
    await expect(writePlan(plan, "csv", { wavelength: 0 })).rejects.toEqual(failing("invalid-option", "svg"));
  });

  it("names the formats when given another", async () => {
    await expect(writePlan(fixturePlan(), "pdf")).rejects.toEqual(failing("unsupported", "xlsx"));
    expect(() => writeProblem(fixturePlan().problem, "svg")).toThrow(failing("unsupported", "json or csv"));
  });
});

describe("formatOfPath", () => {
  it("goes by the last extension, in either case", () => {
    expect(["a.csv.JSON", "C:\\x\\b.Xlsx", "r.htm"].map(formatOfPath)).toEqual(["json", "xlsx", "html"]);
  });

  it.each(["plan.xls", "json", "out.json/plan", ""])("refuses %j", (path) => {
    expect(() => formatOfPath(path)).toThrow(failing("invalid-option", ".xlsx"));
  });
});

describe("plainText", () => {
  it("disarms escapes, controls, reordering and what XML forbids", () => {
    expect(plainText("a\u001b[2Jb\u009b\u007f\u0000\u202E\u2066\ud800\uffff")).toBe("a�[2Jb�������");
    expect(plainText("a\r\nb\tc\u2028d")).toBe("a b c d");
  });

  it("leaves ordinary text of any script alone", () => {
    const text = "Zürich 東京 القاهرة 👩‍🔧 <b>";
    expect(plainText(text)).toBe(text);
  });
});
