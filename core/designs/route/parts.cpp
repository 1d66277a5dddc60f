#include "designs/route/parts.hpp"

#include <cmath>

#include "designs/route/terms.hpp"
#include "methods/pressure_test/fields.hpp"
#include "methods/simulation/part.hpp"

namespace napor::route {
namespace {

using common::ifKnown;
using common::onlyIf;

Record joined(Record first, const Record& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// A standard pipe goes by its name, and any other by its sizes. A class goes with it unless it is the wall's own.
Record pipeInputsOf(const Basis& basis, const Candidate& candidate) {
  const Pipe& pipe = candidate.pipe;
  const Pipe* listed = isStandard(pipe) ? findPipe(pipe.name) : nullptr;
  const double nominal = candidate.limits.rating.nominal;
  const bool stated = nominal != pipeOfSizes(*pipe.material, pipe.outerDiameter, pipe.wall).pressureClass;
  return recordOf({{section::pipe, listed != nullptr ? section::nameOf(*listed) : Scalar()},
                   {section::material, onlyIf(listed == nullptr, pipe.material->id)},
                   {section::outerDiameter, onlyIf(listed == nullptr, pipe.outerDiameter)},
                   {section::wall, onlyIf(listed == nullptr, pipe.wall)},
                   {rating::pressureClass, onlyIf(stated && nominal > 0, nominal)},
                   {common::temperature, basis.pipes.temperature()}});
}

Record hydraulicInputsOf(const Basis& basis, const Alignment& alignment, std::size_t index) {
  const Leg& leg = alignment.legs[index];
  const line::FrictionChoice& friction = basis.pipes.friction;
  return recordOf({{common::flow, leg.flow.flow},
                   {common::length, leg.length},
                   {common::pressure, alignment.nodes[alignment.harderEndOf(index)].steadyPressure()},
                   {line::maxVelocity, basis.maxVelocity.value},
                   {line::localLossShare, basis.localLossShare},
                   {common::density, basis.pipes.density},
                   {line::frictionLaw, friction.law != nullptr ? Scalar(friction.law->id) : Scalar()},
                   {line::roughness, ifKnown(friction.roughness)},
                   {line::hazenWilliamsC, ifKnown(friction.hazenWilliamsC)},
                   {line::kinematicViscosity, friction.viscosity}});
}

Record burialInputsOf(const Basis& basis, const BuriedEnd& end) {
  return joined(recordOf({{common::cover, end.cover},
                          {trench::frostDepth, ifKnown(basis.frostDepth)},
                          {buried::longTermModulus, ifKnown(basis.pipes.longTermModulus)}}),
                buried::inputsOf(end.burial));
}

void addLegs(const Basis& basis, const Design& design, std::vector<Part>& parts) {
  Record pipe;
  for (std::size_t leg = 0; leg < design.plan.size(); ++leg) {
    if (leg == 0 || design.plan[leg] != design.plan[leg - 1]) pipe = pipeInputsOf(basis, *design.plan[leg]);
    const auto add = [&](std::string_view calculator, const Record& inputs) {
      parts.push_back({.calculator = calculator,
                       .inputs = joined(pipe, inputs),
                       .chainage = basis.stations[leg].chainage,
                       .endChainage = basis.stations[leg + 1].chainage});
    };
    add("pressure-pipe", hydraulicInputsOf(basis, design.alignment, leg));
    if (const std::optional<BuriedEnd>& end = design.buried[leg]) add("buried-pipe", burialInputsOf(basis, *end));
  }
}

void addFittings(const Basis& basis, const Design& design, std::vector<Part>& parts) {
  const auto add = [&](std::string_view calculator, Record inputs, std::size_t point, std::string_view kind) {
    const double at = basis.stations[point].chainage;
    parts.push_back(
        {.calculator = calculator, .inputs = std::move(inputs), .kind = kind, .chainage = at, .endChainage = at});
  };
  for (const HeldFitting& held : design.held) {
    if (held.input.bearing) add("thrust-block", thrust::inputsOf(held.input), held.point, thrust::fitting.id);
  }
  for (const Vent& vent : design.outlets.vents) add("air-valve", venting::inputsOf(vent.input), vent.point, {});
  for (const Drain& drain : design.outlets.drains) add("draining", draining::inputsOf(drain.input), drain.point, {});
}

void addTests(const Basis& basis, const Design& design, std::vector<Part>& parts) {
  for (const TestSection& section : design.tests.sections) {
    for (const TestPiece& piece : section.pieces) {
      // A piece above the grade line has failed the route, and has no pressure to be tested for.
      if (piece.input.pressure < common::pressure.usualMin) continue;
      parts.push_back({.calculator = "pressure-test",
                       .inputs = joined(pipeInputsOf(basis, *piece.candidate), pressure_test::inputsOf(piece.input)),
                       .chainage = design.alignment.chainageAt(basis, piece.from),
                       .endChainage = design.alignment.chainageAt(basis, piece.to)});
    }
  }
}

/// The stretches stand in for the pipes, since they carry the draw-offs and the local losses too.
Part eventOf(const Basis& basis, const Design& design, const simulation::Run& run) {
  const Alignment& alignment = design.alignment;
  const SurgeLine& line = design.surge.line;
  simulation::Case made{.valve = basis.surge.valve ? &*basis.surge.valve : nullptr,
                        .dischargeCoefficient = basis.surge.ventCoefficient};
  bool rated = false;
  for (std::size_t i = 0; i < alignment.legs.size(); ++i) {
    const Candidate& candidate = *alignment.legs[i].candidate;
    Record& row =
        made.sections.emplace_back(simulation::sectionOf(line.stretches[line.stretchOf[i]], candidate.pipe.material,
                                                         alignment.legs[i].length, alignment.nodes[i + 1].axis));
    if (candidate.mop() > 0) row.push_back({rating::pressureClass.id, candidate.limits.rating.nominal});
    rated = rated || candidate.mop() > 0;
  }
  const surge::Input& limits = basis.pipes.limits;
  made.shared = recordOf({{common::temperature, basis.pipes.temperature()},
                          {wave::density, basis.pipes.density},
                          {surge::allowedVacuum, basis.surge.allowedVacuum},
                          {surge::surgeFrequency, onlyIf(rated, surge::frequencyIds[limits.recurring ? 0 : 1])},
                          {surge::surgeAllowance, onlyIf(rated, ifKnown(limits.givenAllowance))},
                          {simulation::reaches, reachesOf(run)}});
  Part part = simulation::partOf(run.line, std::move(made));
  part.chainage = basis.stations.front().chainage;
  part.endChainage = basis.stations.back().chainage;
  return part;
}

}  // namespace

std::vector<Part> partsOf(const Basis& basis, const Design& design) {
  std::vector<Part> parts;
  addLegs(basis, design, parts);
  addFittings(basis, design, parts);
  addTests(basis, design, parts);
  for (const simulation::Run* run : design.surge.runs()) parts.push_back(eventOf(basis, design, *run));
  return parts;
}

}  // namespace napor::route
