#include "solvers/network/status.hpp"

#include <cmath>

#include "base/constants.hpp"

namespace napor::network {
namespace {

Status checkValve(const LinkState& state, double fall) {
  if (fall < -headMargin || state.flow < -flowMargin) return Status::Closed;
  return fall > headMargin ? Status::Open : state.status;
}

/// A PRV, whose `held` head is downstream. With all three heads negated it is a PSV, whose held head is upstream.
Status pressureValve(const LinkState& state, double other, double held, double setting, double openLoss) {
  if (state.status == Status::Closed) {
    if (other >= setting + headMargin && held < setting - headMargin) return Status::Active;
    return other < setting - headMargin && other > held + headMargin ? Status::Open : Status::Closed;
  }
  if (state.flow < -flowMargin) return Status::Closed;
  if (state.status == Status::Active) return other - openLoss < setting - headMargin ? Status::Open : Status::Active;
  return held >= setting + headMargin ? Status::Active : Status::Open;
}

}  // namespace

Status nextStatus(const Network& network, const Link& link, const Resistance& resistance, const LinkState& state,
                  Ends heads) {
  if (state.ordered == Status::Closed) return Status::Closed;
  const double fall = heads.from - heads.to;
  if (link.kind == LinkKind::CheckPipe) return checkValve(state, fall);
  if (link.kind == LinkKind::Pump) {
    return -fall > square(state.setting) * resistance.pump.shutoff + headMargin ? Status::Closed : Status::Open;
  }
  if (state.ordered == Status::Open) return Status::Open;
  const double openLoss = resistance.minor * square(state.flow);
  switch (link.kind) {
    case LinkKind::Prv:
      return pressureValve(state, heads.from, heads.to, network.nodes[link.to].elevation + state.setting, openLoss);
    case LinkKind::Psv:
      return pressureValve(state, -heads.to, -heads.from, -network.nodes[link.from].elevation - state.setting,
                           openLoss);
    case LinkKind::Fcv:
      if (state.status == Status::Active) return fall < openLoss - headMargin ? Status::Open : Status::Active;
      return state.flow > state.setting + 1e-3 * flowMargin ? Status::Active : Status::Open;
    case LinkKind::Pcv:
      return state.setting > 0 ? Status::Active : Status::Closed;
    default:
      return Status::Active;
  }
}

bool blockedByTank(const Network& network, const Link& link, const LinkState& state, Ends heads) {
  const Node& from = network.nodes[link.from];
  const Node& to = network.nodes[link.to];
  const bool barsForward = from.empty || to.full;
  if (link.kind == LinkKind::Pump) return barsForward;
  const bool barsBackward = from.full || to.empty;
  // Once it is shut there is no flow to go by, only the heads.
  const double drive = state.blocked ? (heads.from - heads.to) / headMargin : state.flow / flowMargin;
  const double margin = state.blocked ? -1 : 1;
  return (barsForward && drive > margin) || (barsBackward && -drive > margin);
}

}  // namespace napor::network
