/** Writes `{ nodes, demands, links?, points? }` in each format that declares its nodes. Names must have no spaces. */
export const NETWORK_FORMATS = {
  "SNDlib native": ({ nodes, demands, links = [], points = [] }) =>
    [
      "?SNDlib native format; type: network; version: 1.0",
      "NODES (",
      ...nodes.map((name, k) => `  ${name}${points[k] ? ` ( ${points[k].join(" ")} )` : ""}`),
      ")\n# links\nLINKS (",
      ...links.map(([from, to], k) => `  L${k} ( ${from} ${to} ) 0.00 0.00 0.00 0.00 ( 155.00 1.00 )`),
      ")\nDEMANDS (",
      ...demands.map(({ from, to, count }, k) => `  D${k} ( ${from} ${to} ) 1 ${count} UNLIMITED`),
      ")\nADMISSIBLE_PATHS (\n  D0 (\n    P0 ( L0 )\n  )\n)",
    ].join("\n"),

  "SNDlib XML": ({ nodes, demands, links = [], points = [] }) =>
    [
      '<?xml version="1.0"?>\n<network xmlns="http://sndlib.zib.de/network"><networkStructure><nodes>',
      ...nodes.map((name, k) => {
        const at = points[k] ? `<coordinates><x>${points[k][0]}</x><y>${points[k][1]}</y></coordinates>` : "";
        return `<node id="${name}">${at}</node>`;
      }),
      "</nodes><links>",
      ...links.map(([from, to]) => `<link><source>${from}</source><target>${to}</target></link>`),
      "</links></networkStructure><demands>",
      ...demands.map(
        ({ from, to, count }) =>
          `<demand><source>${from}</source><target>${to}</target><demandValue> ${count} </demandValue></demand>`,
      ),
      "</demands></network>",
    ].join("\n"),

  Net2Plan: ({ nodes, demands, links = [], points = [] }) => {
    const id = (name) => nodes.indexOf(name) + 10;
    return [
      '<network version="6">',
      ...nodes.map(
        (name, k) =>
          `<node id="${id(name)}" name="${name}" xCoord="${points[k]?.[0] ?? 0}" yCoord="${points[k]?.[1] ?? 0}"/>`,
      ),
      '<layer id="1">',
      ...links.map(([from, to]) => `<link originNodeId="${id(from)}" destinationNodeId="${id(to)}"/>`),
      ...demands.map(
        ({ from, to, count }) =>
          `<demand ingressNodeId="${id(from)}" egressNodeId="${id(to)}" offeredTraffic="${count}"/>`,
      ),
      "</layer></network>",
    ].join("\n");
  },

  "node-link JSON": ({ nodes, demands, links = [], points = [] }) => {
    const id = (name) => nodes.indexOf(name);
    return JSON.stringify({
      nodes: nodes.map((name, k) => ({ id: k, name, pos: points[k] })),
      links: links.map(([from, to]) => ({ source: id(from), target: id(to) })),
      demands: demands.map(({ from, to, count }) => ({ source: id(from), target: id(to), value: count })),
    });
  },

  "pyNTM model": ({ nodes, demands, links = [], points = [] }) =>
    [
      "INTERFACES_TABLE\nnode_object_name\tremote_node_object_name",
      ...links.map((ends) => ends.join("\t")),
      "\nNODES_TABLE\nname\tlon\tlat",
      ...nodes.map((name, k) => [name, ...(points[k] ?? [])].join("\t")),
      "\nDEMANDS_TABLE\nsource\tdest\ttraffic",
      ...demands.map(({ from, to, count }) => `${from}\t${to}\t${count}`),
    ].join("\n"),
};
