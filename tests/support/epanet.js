import { Project, Workspace } from 'epanet-js';

const workspace = new Workspace();
await workspace.loadModule();

// The toolkit's own codes.
const [nodeCount, linkCount, accuracy, trials, head, pressure, flow, velocity, headLoss] = [
  0, 2, 1, 0, 10, 11, 8, 9, 10,
];
const firstMetricUnit = 5;

/** Solves time zero to the accuracy of our own solver, and gives what `read` takes from the project. */
function solved(text, read) {
  const project = new Project(workspace);
  const warn = console.warn;
  let warned = false;
  console.warn = () => (warned = true);
  try {
    workspace.writeFile('network.inp', text);
    project.open('network.inp', 'report.txt', '');
    project.setOption(accuracy, 1e-6);
    project.setOption(trials, 300);
    project.openH();
    project.initH(0);
    project.runH();
    return { ...read(project), warned };
  } finally {
    project.close();
    console.warn = warn;
  }
}

/** EPANET's answer at time zero, with heads in metres. `warned` says that it doubts that answer itself. */
export const solveWithEpanet = (text) =>
  solved(text, (project) => {
    const metre = project.getFlowUnits() >= firstMetricUnit ? 1 : 0.3048;
    const each = (kind, read) => Array.from({ length: project.getCount(kind) }, (_, i) => read(i + 1));
    const nodes = each(nodeCount, (i) => ({
      id: project.getNodeId(i),
      head: metre * project.getNodeValue(i, head),
      pressure: project.getNodeValue(i, pressure),
    }));
    const links = each(linkCount, (i) => ({
      id: project.getLinkId(i),
      flow: project.getLinkValue(i, flow),
      velocity: project.getLinkValue(i, velocity),
      headLoss: project.getLinkValue(i, headLoss),
    }));
    return { nodes, links };
  });

/** The same figures by the quickest way that the toolkit has: whole arrays, in the file's units, with no names. */
export const arraysFromEpanet = (text) =>
  solved(text, (project) => ({
    nodes: [head, pressure].map((property) => project.getNodeValues(property)),
    links: [flow, velocity, headLoss].map((property) => project.getLinkValues(property)),
  }));
