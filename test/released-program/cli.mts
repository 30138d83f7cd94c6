import { deepEqual, equal, match, ok } from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import type { Tradeoff } from "@ring/groom";
import type { CheckResult, Plan, Problem, WorkOrder } from "@ring/model";

const [, , program] = process.argv;

function ring(line: string, expectedStatus = 0): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...line.split(" ")], { encoding: "utf8" });
  equal(status, expectedStatus, `ring ${line}\n${stderr}`);
  return stdout;
}
const read = (path: string) => readFileSync(path, "utf8");

const RING = "--ring blsr2 --slots 6 --line OC-12 --tributary STS-1 --routing any";
const LIMITS = "--max-wavelengths 4 --max-adms-per-wavelength 4";
const TABLE = "--layout list --columns from=Near,to=Far,count=N --decimal comma --per-circuit 2 --reverse max";
const EFFORT = "--time 600 --iterations 2 --seed 1 --threads 1";
writeFileSync("now.csv", "Near;Far;N\nA;B;4,5\nB;A;1\nC;D;2\n");
writeFileSync("next.csv", "from,to,count\nA,B,3\nC,D,1\nA,C,1\n");

ring(`convert now.csv ${RING} ${LIMITS} ${TABLE} --order A,B,C,D,E --out problem.json`);
const problem: Problem = JSON.parse(read("problem.json"));
deepEqual([problem.nodes.length, problem.slots, problem.demands.map(({ count }) => count)], [5, 6, [3, 1]]);

const views = "--show adms,circuits,spans,headroom";
match(ring(`plan problem.json --method exact --objective wavelengths ${EFFORT} ${views} -o plan.json`), /\b4\b/);
const next: Plan = JSON.parse(ring(`plan next.csv --keep plan.json --max-moves 1 ${EFFORT} --json --out next.json`));
deepEqual([next.summary.adms, next.summary.kept?.newAdms], [4, 0]);
const order: WorkOrder = JSON.parse(ring("diff plan.json next.json --json --out work.csv"));
deepEqual(order.circuits, { unchanged: 4, removed: 0, moved: 0, added: 1 });

ring("export plan.json --title Metro --out plan.xlsx");
const checked: CheckResult = JSON.parse(ring("check plan.xlsx --sheet Circuits --max-adms-per-wavelength 3 --json", 1));
deepEqual([checked.valid, checked.violations.map(({ rule }) => rule)], [false, ["adm-limit"]]);
ring("export plan.json --wavelength 1 --out slots.svg");
match(read("slots.svg"), /<svg/);

equal(JSON.parse(ring("bounds --uniform 7 --count 1 --slots 3 --time 0 --json")).admsLowerBound, 21);
const prices = "--adm-price 9 --wavelength-price 14 --save-plan cheapest.json";
const curve: Tradeoff = JSON.parse(ring(`tradeoff problem.json ${prices} ${EFFORT} --json`));
deepEqual([curve.cheapest?.cost, JSON.parse(read("cheapest.json")).summary.adms], [50, 4]);
const made: Problem = JSON.parse(ring("generate uniform --nodes 4 --count 2 --ring upsr --slots 4 --one-way --json"));
deepEqual([made.duplex, made.demands.length], [false, 12]);
ok(
  JSON.stringify(
    JSON.parse(ring("sweep --figure 6a --max-nodes 5 --samples 1 --seed 1 --groomer method-a --json")),
  ).includes('"6a"'),
);
ring("plan --uniform 7 --slots 3 --max-wavelengths 6", 1);
ring("plan missing.csv", 2);
