#include "designs/heating/circulation.hpp"

#include "base/constants.hpp"
#include "solvers/network/solver.hpp"

namespace napor::heating {
namespace {

/// The source has no pipe; its loss is given to a link of this bore, m.
constexpr double sourceBore = 0.1;

/// The solver's flows and heads are those of one liquid, so a section of another density is scaled to lose the same
/// pressure at the same mass flow and Reynolds number.
network::Link linkOf(const Section& section, double density) {
  const double scale = density / section.liquid.density;
  network::Link link;
  link.bore = section.pipe != nullptr ? section.pipe->bore : sourceBore;
  link.length = section.length * scale;
  link.roughness = section.roughness;
  link.viscosity = section.liquid.viscosity / scale;
  link.minorLoss = section.zeta * scale;
  if (section.massFlow > 0) {
    const double dynamicPressure = square(section.massFlow / circleArea(link.bore)) / (2 * density);
    link.minorLoss += (section.fixedDrop + section.throttleDrop) / dynamicPressure;
  }
  return link;
}

}  // namespace

std::optional<std::vector<double>> circulate(const Scheme& scheme, double systemDrop) {
  const double density = scheme.mean.density;
  const std::size_t count = scheme.sections.size();
  constexpr std::size_t pumpOutlet = 0;
  constexpr std::size_t pumpInlet = 1;
  network::Network network;
  network.law = network::Law::Own;
  network.ownLaw = pipework::colebrook;
  network.nodes.resize(2, {.id = {}, .kind = network::NodeKind::Reservoir});
  network.nodes[pumpOutlet].head = systemDrop / (density * gravity);

  std::vector<const Ring*> closes(count);
  for (const Ring& ring : scheme.rings) closes[ring.supplyEnd] = &ring;
  // The node at each section's end that is further from the source, and whether it is in the return's tree.
  std::vector<std::size_t> outer(count);
  std::vector<char> drains(count);
  for (std::size_t i = 0; i < count; ++i) {
    const Section& section = scheme.sections[i];
    network::Link& link = network.links.emplace_back(linkOf(section, density));
    const bool root = section.inner == none;
    drains[i] = root ? static_cast<char>(section.returns) : drains[section.inner];
    if (closes[i] != nullptr) {
      outer[i] = outer[closes[i]->returnEnd];
      link.buoyancy = closes[i]->naturalPressure / (density * gravity);
    } else if (section.kind == Section::Kind::Bypass) {
      outer[i] = outer[i - 1];
    } else {
      outer[i] = network.nodes.size();
      network.nodes.emplace_back();
    }
    const std::size_t pump = drains[i] != 0 ? pumpInlet : pumpOutlet;
    link.from = root ? pump : outer[section.inner];
    link.to = outer[i];
    if (drains[i] != 0) std::swap(link.from, link.to);
  }

  network::Laplacian system(network);
  const network::Solution solution = network::solve(network, system);
  if (solution.unsettled) return std::nullopt;
  std::vector<double> flows;
  flows.reserve(count);
  for (const network::LinkState& link : solution.links) flows.push_back(link.flow * density);
  return flows;
}

}  // namespace napor::heating
