#include "solvers/network/solver.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::network {
namespace {

constexpr int mostIterations = 300;
/// Of the summed change in flow to the summed flow.
constexpr double accuracy = 1e-6;
/// m, of the greatest change in any link's loss.
constexpr double headAccuracy = 1e-3;
/// m²/s. An active valve's slight give keeps the system regular. It acts on changes of head, so nothing leaks in the
/// end.
constexpr double valveGive = 1e-8;
/// m. A fall beyond this across an active valve means that one side has no head of its own.
constexpr double absurdFall = 2e4;

class Solver {
 public:
  Solver(const Network& network, Laplacian& system);
  Solution run() &&;

 private:
  [[nodiscard]] bool holds(std::size_t k) const;
  [[nodiscard]] bool carries(std::size_t k) const;
  [[nodiscard]] Ends endsOf(const Link& link) const;
  [[nodiscard]] double startingFlow(std::size_t k) const;
  void spreadFrom(std::size_t node, std::vector<std::size_t>& reached, char mark);
  void findSupplied();
  void applyLinkStates();
  void assemble();
  bool step();
  void sumOutflows();
  bool reviewStatuses(bool pressureValvesOnly);
  bool throwSwitches();
  bool cutStarving();

  const Network& network_;
  Laplacian& system_;
  Incidence incidence_;
  std::vector<Resistance> resistances_;
  Solution now_;
  /// The head is known: a source, a node that a valve holds, or one with no supply.
  std::vector<char> known_;
  std::vector<double> emitted_, emitterGives_, emitterSteps_;
  std::vector<double> diagonal_, right_, gives_, couplings_, flowSteps_;
  std::size_t restless_ = 0;
  bool failed_ = false;
};

Solver::Solver(const Network& network, Laplacian& system) : network_(network), system_(system), incidence_(network) {
  for (const Node& node : network.nodes) {
    now_.heads.push_back(node.fixed() ? node.head : node.elevation);
    emitted_.push_back(node.fixed() ? 0 : 5 * node.emitter);
  }
  for (auto* perNode : {&now_.outflows, &emitterGives_, &emitterSteps_, &diagonal_, &right_})
    perNode->resize(network.nodes.size());
  for (auto* perLink : {&gives_, &couplings_, &flowSteps_}) perLink->resize(network.links.size());
  for (const Link& link : network.links) {
    resistances_.push_back(resistanceOf(network, link));
    now_.links.push_back({link.status, link.status, link.setting});
    if (link.status != Status::Closed) now_.links.back().flow = startingFlow(now_.links.size() - 1);
  }
}

double Solver::startingFlow(std::size_t k) const {
  const Link& link = network_.links[k];
  return link.kind == LinkKind::Pump ? now_.links[k].setting * resistances_[k].pump.usualFlow
                                     : foot * circleArea(link.bore);
}

/// It holds a head or a flow, and so has no loss of its own.
bool Solver::holds(std::size_t k) const {
  const Link& link = network_.links[k];
  return now_.links[k].status == Status::Active && (link.heldNode() || link.kind == LinkKind::Fcv);
}

bool Solver::carries(std::size_t k) const {
  const bool from = now_.supplied[network_.links[k].from] != 0;
  const bool to = now_.supplied[network_.links[k].to] != 0;
  return !now_.links[k].shut() && (from || to);
}

Ends Solver::endsOf(const Link& link) const { return {now_.heads[link.from], now_.heads[link.to]}; }

/// Adds to `reached` all that open links join to `node`, and gives each the `mark`.
void Solver::spreadFrom(std::size_t node, std::vector<std::size_t>& reached, char mark) {
  reached.assign(1, node);
  known_[node] = 1;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    now_.supplied[reached[i]] = mark;
    for (const std::size_t k : incidence_.at(reached[i])) {
      const Link& link = network_.links[k];
      const std::size_t other = link.from + link.to - reached[i];
      if (now_.links[k].shut() || now_.links[k].starving || known_[other] != 0) continue;
      known_[other] = 1;
      reached.push_back(other);
    }
  }
}

void Solver::findSupplied() {
  const std::size_t count = network_.nodes.size();
  const std::vector<char> before = now_.supplied;
  now_.supplied.assign(count, 0);
  known_.assign(count, 0);
  std::vector<std::size_t> reached;
  for (std::size_t i = 0; i < count; ++i) {
    if (network_.nodes[i].fixed() && known_[i] == 0) spreadFrom(i, reached, 1);
  }
  // An island's head runs down, or up if it is fed more than it draws, which tells a check valve whether to open.
  for (std::size_t i = 0; i < count; ++i) {
    if (known_[i] != 0) continue;
    spreadFrom(i, reached, 0);
    double demand = 0;
    for (const std::size_t node : reached) demand += network_.nodes[node].demand;
    for (const std::size_t node : reached) now_.heads[node] = demand < 0 ? 10 * absurdFall : -10 * absurdFall;
  }
  for (std::size_t i = 0; i < count; ++i) {
    known_[i] = network_.nodes[i].fixed() || now_.supplied[i] == 0 ? 1 : 0;
    if (!before.empty() && before[i] == 0 && known_[i] == 0) now_.heads[i] = network_.nodes[i].elevation;
  }
  applyLinkStates();
}

/// A valve that holds fixes its head or its flow, a link that carries nothing has no flow, and any other needs some.
void Solver::applyLinkStates() {
  for (std::size_t k = 0; k < network_.links.size(); ++k) {
    LinkState& state = now_.links[k];
    const Link& link = network_.links[k];
    if (!carries(k)) {
      state.flow = 0;
    } else if (const std::optional<std::size_t> node = link.heldNode(); node && holds(k)) {
      known_[*node] = 1;
      if (now_.supplied[*node] != 0) now_.heads[*node] = network_.nodes[*node].elevation + state.setting;
    } else if (holds(k)) {
      state.flow = state.setting;
    } else if (state.flow == 0) {
      state.flow = startingFlow(k);
    }
  }
}

/// Newton's equations for the changes of head, with the changes of flow eliminated.
void Solver::assemble() {
  for (std::size_t i = 0; i < network_.nodes.size(); ++i) {
    const Node& node = network_.nodes[i];
    if (node.emitter > 0 && !node.fixed()) {
      const Loss loss = emitterLoss(node.emitter, network_.emitterExponent, emitted_[i]);
      const bool wet = now_.supplied[i] != 0;
      emitterGives_[i] = wet ? 1 / loss.gradient : 0;
      emitterSteps_[i] = emitterGives_[i] * (now_.heads[i] - node.elevation - loss.head);
    }
    diagonal_[i] = emitterGives_[i];
    right_[i] = -node.demand - emitted_[i] - emitterSteps_[i];
  }
  for (std::size_t k = 0; k < network_.links.size(); ++k) {
    const Link& link = network_.links[k];
    const LinkState& state = now_.links[k];
    gives_[k] = couplings_[k] = flowSteps_[k] = 0;
    if (!carries(k)) continue;
    if (holds(k)) {
      gives_[k] = state.starving ? 0 : valveGive;
    } else {
      const Loss loss = lossIn(network_, link, resistances_[k], state.status, state.setting, state.flow);
      gives_[k] = 1 / loss.gradient;
      flowSteps_[k] = gives_[k] * (now_.heads[link.from] - now_.heads[link.to] - loss.head);
    }
    diagonal_[link.from] += gives_[k];
    diagonal_[link.to] += gives_[k];
    right_[link.from] -= state.flow + flowSteps_[k];
    right_[link.to] += state.flow + flowSteps_[k];
    if (known_[link.from] == 0 && known_[link.to] == 0) couplings_[k] = gives_[k];
  }
  for (std::size_t i = 0; i < network_.nodes.size(); ++i) {
    if (known_[i] == 0) continue;
    diagonal_[i] = 1;
    right_[i] = 0;
  }
}

void Solver::sumOutflows() {
  std::fill(now_.outflows.begin(), now_.outflows.end(), 0);
  for (std::size_t k = 0; k < network_.links.size(); ++k) {
    now_.outflows[network_.links[k].from] -= now_.links[k].flow;
    now_.outflows[network_.links[k].to] += now_.links[k].flow;
  }
}

/// Returns whether the flows have settled.
bool Solver::step() {
  assemble();
  failed_ = !system_.solve(diagonal_, couplings_, right_);
  if (failed_) return false;
  double change = 0;
  double total = 0;
  double worst = 0;
  const auto record = [&](double& flow, double by, double headChange, std::size_t link) {
    flow += by;
    change += std::abs(by);
    total += std::abs(flow);
    // The rounding of a tiny flow is no sign of unrest, however steep the loss.
    if (std::abs(by) < 1e-10 || headChange <= worst) return;
    worst = headChange;
    restless_ = link;
  };
  for (std::size_t i = 0; i < network_.nodes.size(); ++i) {
    now_.heads[i] += right_[i];
    if (emitterGives_[i] == 0) continue;
    const double by = emitterSteps_[i] + emitterGives_[i] * right_[i];
    record(emitted_[i], by, std::abs(by) / emitterGives_[i], restless_);
  }
  for (std::size_t k = 0; k < network_.links.size(); ++k) {
    if (gives_[k] == 0) continue;
    const double fall = right_[network_.links[k].from] - right_[network_.links[k].to];
    const double by = flowSteps_[k] + gives_[k] * fall;
    if (!holds(k)) record(now_.links[k].flow, by, std::abs(by) / gives_[k], k);
    if (holds(k) && std::abs(fall) > worst) {
      worst = std::abs(fall);
      restless_ = k;
    }
  }
  // A valve that holds a node's head passes whatever balances that node.
  sumOutflows();
  for (std::size_t k = 0; k < network_.links.size(); ++k) {
    const std::optional<std::size_t> node = network_.links[k].heldNode();
    if (!node || !holds(k) || !carries(k) || now_.supplied[*node] == 0) continue;
    const double lacking = network_.nodes[*node].demand + emitted_[*node] - now_.outflows[*node];
    record(now_.links[k].flow, *node == network_.links[k].to ? lacking : -lacking, 1e5 * std::abs(lacking), k);
  }
  return change <= accuracy * total + 1e-9 && worst <= headAccuracy;
}

/// Returns whether any changed.
bool Solver::reviewStatuses(bool pressureValvesOnly) {
  bool changed = false;
  for (std::size_t k = 0; k < network_.links.size(); ++k) {
    const Link& link = network_.links[k];
    LinkState& state = now_.links[k];
    const bool dry = now_.supplied[link.from] == 0 && now_.supplied[link.to] == 0;
    if (dry || state.starving || (pressureValvesOnly && !link.heldNode())) continue;
    const Status status = nextStatus(network_, link, resistances_[k], state, endsOf(link));
    const bool blocked = pressureValvesOnly ? state.blocked : blockedByTank(network_, link, state, endsOf(link));
    if (status == state.status && blocked == state.blocked) continue;
    state.status = status;
    state.blocked = blocked;
    changed = true;
    restless_ = k;
    // Late in a solve they change one at a time, which breaks a cycle of several.
    if (now_.iterations > mostIterations / 3) break;
  }
  return changed;
}

bool Solver::throwSwitches() {
  bool changed = false;
  for (const Switch& control : network_.switches) {
    const double excess = (now_.heads[control.node] - control.head) * (control.above ? 1 : -1);
    LinkState& state = now_.links[control.link];
    const double setting = control.setting.value_or(state.setting);
    if (excess < -headMargin || (state.ordered == control.status && state.setting == setting)) continue;
    state = {control.status, control.status, setting, state.flow};
    changed = true;
    restless_ = control.link;
  }
  return changed;
}

bool Solver::cutStarving() {
  bool changed = false;
  for (std::size_t k = 0; k < network_.links.size(); ++k) {
    const Ends heads = endsOf(network_.links[k]);
    LinkState& state = now_.links[k];
    if (!holds(k) || !carries(k) || state.starving) continue;
    // Where the imbalance is slight the heads only creep, but they never stop.
    const double creep = right_[network_.links[k].from] - right_[network_.links[k].to];
    if (heads.from - heads.to < absurdFall && (now_.iterations < mostIterations / 2 || creep < 1)) continue;
    state.starving = changed = true;
  }
  return changed;
}

Solution Solver::run() && {
  // EPANET's rhythm: pumps and check valves every second step at first, and later only once the flows have settled.
  constexpr int eagerSteps = 10;
  constexpr int hastySteps = 40;
  constexpr int patience = 4;
  int steadySince = 0;
  bool settled = false;
  findSupplied();
  while (!settled && !failed_ && now_.iterations < mostIterations) {
    ++now_.iterations;
    settled = step();
    const int steady = now_.iterations - steadySince;
    // Statuses that chase each other are judged on flows that have had longer to settle.
    const bool hesitant = now_.iterations > hastySteps;
    const bool due = settled || steady >= (hesitant ? 3 * patience : patience);
    bool changed = !hesitant && reviewStatuses(true);
    if (due || (now_.iterations <= eagerSteps && now_.iterations % 2 == 0)) changed = reviewStatuses(false) || changed;
    if (settled) changed = throwSwitches() || changed;
    if (!changed && due) changed = cutStarving();
    if (!changed) continue;
    settled = false;
    steadySince = now_.iterations;
    findSupplied();
  }
  sumOutflows();
  if (!settled) now_.unsettled = restless_;
  return std::move(now_);
}

}  // namespace

Solution solve(const Network& network, Laplacian& system) { return Solver(network, system).run(); }

}  // namespace napor::network
