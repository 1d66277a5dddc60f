#include "designs/route/branches.hpp"

#include "designs/protection/sizes.hpp"

namespace napor::route {
namespace {

/// A thread of one inch passes as DN 25, m.
constexpr double perInch = 0.025;
/// Ours: no wider a hole is cut under a saddle, m.
constexpr double widestSaddle = 0.05;

bool fits(const Pipe& pipe, const PvcFitting& fitting) {
  return pipe.material == &pvcU && sameSize(fitting.outerDiameterMm / 1000, pipe.outerDiameter);
}

std::optional<Branch> saddleOf(const Pipe& pipe, double bore) {
  const double inches = std::ceil(bore / perInch - 1e-9);
  if (!pipe.material->polymer || !withinLimit(bore, widestSaddle) || inches * perInch > pipe.outerDiameter / 2)
    return std::nullopt;
  if (pipe.material != &pvcU)
    return Branch{{"saddle", printedSizeOf(pipe.outerDiameter), inches}, false, inches * perInch, inches * perInch};
  for (const PvcFitting& fitting : pvcFittings()) {
    const double outlet = fitting.outlet * perInch;
    if (fitting.kind == "saddle" && fits(pipe, fitting) && fitting.outlet >= inches &&
        withinLimit(outlet, widestSaddle))
      return Branch{fitting, true, outlet, outlet};
  }
  return std::nullopt;
}

}  // namespace

double Branch::outerDiameter() const {
  if (fitting.kind == "tee") return outlet;
  const std::span<const PipeRange> ranges = pipeRanges();
  for (const std::string_view range : {"steel-ordinary", "ductile-iron"}) {
    for (const Pipe& pipe : findById(ranges, range)->pipes) {
      // Iron, the wider of the two, starts at DN 80.
      if (withinLimit(1000 * outlet, pipe.dn) && (pipe.material == &ductileIron || pipe.dn < 80))
        return pipe.outerDiameter;
    }
  }
  return outlet;
}

const PvcFitting* listedFitting(const Pipe& pipe, const PvcFitting& wanted) {
  for (const PvcFitting& fitting : pvcFittings()) {
    const bool same = fitting.kind == wanted.kind && fitting.outlet == wanted.outlet && fitting.angle == wanted.angle;
    if (same && fits(pipe, fitting)) return &fitting;
  }
  return nullptr;
}

double nominalBoreOf(double outerDiameter) { return adviser::boresUpTo(outerDiameter).back(); }

double usualClassFor(double pressure) {
  for (const double each : {1e6, 1.6e6, 2.5e6, 4e6, 6.3e6, 10e6, 16e6}) {
    if (withinLimit(pressure, each)) return each;
  }
  return pressure;
}

Branch flangedBranchOf(const Pipe& pipe, double bore) {
  Branch least{{"tee-metal-flange", printedSizeOf(pipe.outerDiameter), std::round(1000 * bore)}, false, bore, bore};
  for (const PvcFitting& fitting : pvcFittings()) {
    const double outlet = fitting.outlet / 1000;
    if (!fitting.kind.starts_with("tee-") || !fits(pipe, fitting) || !withinLimit(bore, outlet)) continue;
    if (!least.listed || outlet < least.outlet) least = {fitting, true, outlet, bore};
  }
  return least;
}

Branch drawOffBranchOf(const Basis& basis, const Node& node) {
  const Pipe& pipe = node.widest->pipe;
  if (const std::optional<double> given = node.station->branchDiameter) {
    const double outlet = std::min(*given, pipe.outerDiameter);
    const PvcFitting wanted{"tee", printedSizeOf(pipe.outerDiameter), std::round(1000 * outlet)};
    return {wanted, listedFitting(pipe, wanted) != nullptr, outlet, nominalBoreOf(outlet)};
  }
  const double needed = std::sqrt(4 * node.drawOff() / (pi * basis.maxVelocity.value));
  const double bore = std::min(adviser::boreFrom(needed), nominalBoreOf(pipe.outerDiameter));
  return saddleOf(pipe, bore).value_or(flangedBranchOf(pipe, bore));
}

}  // namespace napor::route
