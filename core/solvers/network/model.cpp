#include "solvers/network/model.hpp"

#include <numeric>

#include "solvers/network/losses.hpp"

namespace napor::network {

std::optional<Fault> faultIn(const Network& network) {
  std::vector<bool> held(network.nodes.size());
  const bool byRoughness =
      network.law == Law::SwameeJain || (network.law == Law::Own && network.ownLaw->usesRoughness());
  for (const Link& link : network.links) {
    const auto fault = [&](std::string_view code) { return Fault{code, link.id, link.place}; };
    if (link.from == link.to) return fault("link-to-itself");
    if (link.isPipe() && byRoughness && link.roughness >= link.bore) return fault("link-too-rough");
    if (link.kind == LinkKind::Pump && link.power == 0 && !pumpLawOf(link.curve)) return fault("link-bad-curve");
    if ((link.kind == LinkKind::Gpv || link.kind == LinkKind::Pcv) && !risesInFlow(link.curve))
      return fault("link-bad-curve");
    if (const std::optional<std::size_t> node = link.heldNode()) {
      if (held[*node] || network.nodes[*node].fixed()) return fault("head-held-twice");
      held[*node] = true;
    }
  }
  return std::nullopt;
}

Incidence::Incidence(const Network& network) : starts_(network.nodes.size() + 1), links_(2 * network.links.size()) {
  for (const Link& link : network.links) {
    ++starts_[link.from];
    ++starts_[link.to];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (std::size_t k = network.links.size(); k-- > 0;) {
    links_[--starts_[network.links[k].from]] = k;
    links_[--starts_[network.links[k].to]] = k;
  }
}

}  // namespace napor::network
