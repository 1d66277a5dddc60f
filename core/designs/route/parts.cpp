#include "designs/route/parts.hpp"

#include <cmath>

#include "designs/route/terms.hpp"
#include "methods/pressure_test/fields.hpp"
#include "methods/restraint/fields.hpp"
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

/// Of the legs from `first` up to `last`, which are one straight.
Record hydraulicInputsOf(const Basis& basis, const Alignment& zone, std::size_t first, std::size_t last) {
  const line::FrictionChoice& friction = basis.pipes.friction;
  return recordOf({{common::flow, zone.legs[first].flow.flow},
                   {common::length, zone.nodes[last].distance - zone.nodes[first].distance},
                   {common::pressure, std::max(zone.nodes[first].steadyPressure, zone.nodes[last].steadyPressure)},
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
                          {buried::longTermModulus,
                           onlyIf(end.candidate->pipe.material->polymer, ifKnown(basis.pipes.longTermModulus))}}),
                buried::inputsOf(end.burial));
}

void addLegs(const Basis& basis, const Alignment& zone, const Works& works, std::vector<Part>& parts) {
  Record pipe;
  for (std::size_t first = 0, last = 0; first < zone.legs.size(); first = last) {
    last = zone.nextListed(first);
    if (zone.changesAt(first)) pipe = pipeInputsOf(basis, *zone.legs[first].candidate);
    const auto add = [&](std::string_view calculator, const Record& inputs) {
      parts.push_back({.calculator = calculator,
                       .inputs = joined(pipe, inputs),
                       .chainage = zone.nodes[first].chainage,
                       .endChainage = zone.nodes[last].chainage});
    };
    add("pressure-pipe", hydraulicInputsOf(basis, zone, first, last));
    if (const BuriedEnd* end = worstOf(works.buried, first, last)) add("buried-pipe", burialInputsOf(basis, *end));
  }
}

void addFittings(const Alignment& zone, const Works& works, std::vector<Part>& parts) {
  const auto add = [&](std::string_view calculator, Record inputs, double at, std::string_view kind) {
    parts.push_back(
        {.calculator = calculator, .inputs = std::move(inputs), .kind = kind, .chainage = at, .endChainage = at});
  };
  for (const std::vector<HeldFitting>* list : {&works.blocks, &works.anchors}) {
    for (const HeldFitting& held : *list) {
      if (held.input.bearing)
        add("thrust-block", thrust::inputsOf(held.input), zone.nodes[held.point].chainage, thrust::fitting.id);
    }
  }
  for (const RestrainedFitting& each : works.joints.fittings)
    add("restrained-length", restraint::inputsOf(each.input), zone.nodes[each.point].chainage, thrust::fitting.id);
  for (const Vent& vent : works.outlets.vents)
    add("air-valve", venting::inputsOf(vent.input), zone.chainageAt(vent.distance), {});
  for (const Drain& drain : works.outlets.drains)
    add("draining", draining::inputsOf(drain.input), zone.nodes[drain.point].chainage, {});
}

void addTests(const Basis& basis, const Alignment& zone, const Tests& tests, std::vector<Part>& parts) {
  for (const TestSection& section : tests.sections) {
    // A section above the grade line has failed the route, and has no pressure to be tested for.
    if (section.input.pressure < common::pressure.usualMin) continue;
    parts.push_back({.calculator = "pressure-test",
                     .inputs = joined(pipeInputsOf(basis, *section.candidate), pressure_test::inputsOf(section.input)),
                     .chainage = zone.chainageAt(section.from),
                     .endChainage = zone.chainageAt(section.to)});
  }
}

/// The stretches stand in for the pipes, since they carry the local losses too.
Part eventOf(const Basis& basis, const Alignment& zone, const LoadCase& loadCase, const simulation::Run& run) {
  simulation::Case made{.valve = basis.surge.valve ? &*basis.surge.valve : nullptr,
                        .dischargeCoefficient = basis.surge.ventCoefficient};
  bool rated = false;
  for (std::size_t s = 0; s < loadCase.stretchOf.size(); ++s) {
    const Candidate& candidate = *zone.legs[loadCase.nodes[s]].candidate;
    const transient::Stretch stretch = loadCase.sectionAt(s);
    Record& row = made.sections.emplace_back(
        simulation::sectionOf(stretch, candidate.pipe.material, stretch.length, run.line.profile[s + 1].y));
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
  part.chainage = zone.nodes.front().chainage;
  part.endChainage = zone.nodes.back().chainage;
  return part;
}

}  // namespace

std::vector<Part> partsOf(const Basis& basis, const Design& design) {
  std::vector<Part> parts;
  for (std::size_t z = 0; z < design.works.size(); ++z) {
    addLegs(basis, design.main.zones[z], design.works[z], parts);
    addFittings(design.main.zones[z], design.works[z], parts);
    addTests(basis, design.main.zones[z], design.works[z].tests, parts);
  }
  for (const LoadCase& each : design.surge.cases) {
    if (each.run) parts.push_back(eventOf(basis, design.main.zones[each.zone], each, *each.run));
  }
  return parts;
}

}  // namespace napor::route
