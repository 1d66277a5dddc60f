#include "calculators/route/schedules.hpp"

#include <algorithm>
#include <cmath>

#include "calculators/route/stock.hpp"
#include "designs/route/lines.hpp"

namespace napor::route::schedule {
namespace {

using common::ifKnown;
using common::onlyIf;
using common::unlessZero;

/// Returns the name of each leg's pipe, which is kept once for each stretch.
std::vector<Scalar> listStretches(Sheet& sheet, const Basis& basis, const Design& design) {
  const Alignment& alignment = design.alignment;
  std::vector<Scalar> names;
  for (const Stretch& stretch : design.stretches) {
    const Candidate& candidate = *design.plan[stretch.first];
    const Pipe& pipe = candidate.pipe;
    names.resize(stretch.end, nameOf(sheet, pipe));
    sheet.addRow(stretches, {{survey::chainage, basis.stations[stretch.first].chainage},
                             {endChainage, basis.stations[stretch.end].chainage},
                             {section::pipe, names.back()},
                             {maker::article, onlyIf(!pipe.article.empty(), pipe.article)},
                             {common::length, stretch.length},
                             {section::material, pipe.material->id},
                             {section::outerDiameter, pipe.outerDiameter},
                             {section::wall, pipe.wall},
                             {rating::pressureClass, unlessZero(candidate.limits.rating.nominal)},
                             {rating::mop, unlessZero(candidate.mop())},
                             {common::pressure, alignment.nodes[stretch.hardest].steadyPressure()},
                             {surge::surgeAllowance, candidate.limits.allowance},
                             {surge::maxPressure, onlyIf(design.surge.simulated(), stretch.peak)},
                             {wave::waveSpeed, candidate.waveSpeed},
                             {mass, stretch.mass}});
  }
  return names;
}

void listPoints(Sheet& sheet, const Basis& basis, const Design& design) {
  const bool simulated = design.surge.simulated();
  for (std::size_t i = 0; i < basis.stations.size(); ++i) {
    const Station& station = basis.stations[i];
    const Node& node = design.alignment.nodes[i];
    sheet.addRow(profile, {{survey::chainage, station.chainage},
                           {survey::groundLevel, station.ground},
                           {survey::axisLevel, node.axis},
                           {survey::undersideLevel, node.underside()},
                           {common::cover, node.cover},
                           {survey::groundwaterDepth, ifKnown(station.around.groundwaterDepth)},
                           {head, node.head},
                           {surge::workingPressure, node.workingPressure},
                           {surge::staticPressure, node.staticPressure},
                           {shutInPressure, node.shutInPressure},
                           {thrust::testPressure, design.tests.pressures[i]},
                           {surge::maxPressure, onlyIf(simulated, design.surge.highest[i])},
                           {surge::minPressure, onlyIf(simulated, design.surge.lowest[i])},
                           {distance, node.distance}});
  }
}

void listLegs(Sheet& sheet, const Basis& basis, const Design& design, std::span<const Scalar> names) {
  for (std::size_t i = 0; i < design.plan.size(); ++i) {
    const Leg& leg = design.alignment.legs[i];
    const bool checked = design.buried[i].has_value();
    const BuriedEnd end = design.buried[i].value_or(BuriedEnd{});
    const buried::Burial& burial = end.burial;
    sheet.addRow(legs, {{survey::chainage, basis.stations[i].chainage},
                        {endChainage, basis.stations[i + 1].chainage},
                        {section::pipe, names[i]},
                        {common::length, leg.length},
                        {slope, leg.slope},
                        {common::flow, leg.flow.flow},
                        {common::velocity, leg.flow.velocity},
                        {line::headLoss, leg.flow.headLoss},
                        {trench::beddingDepth, trench::usualBedding(leg.candidate->pipe).value},
                        {common::cover, onlyIf(checked, end.cover)},
                        {common::pressure, onlyIf(checked, burial.pressure)},
                        {buried::nativeSoil, checked ? Scalar(burial.native->id) : Scalar()},
                        {buried::backfill, checked ? Scalar(burial.backfill->id) : Scalar()},
                        {buried::trafficKind, checked ? Scalar(burial.traffic->id) : Scalar()},
                        {buried::groundwaterHead, ifKnown(burial.groundwaterHead)},
                        {buried::deflection, onlyIf(checked, end.outcome.deflection)},
                        {buried::strengthUtilisation, onlyIf(checked, end.outcome.strength)},
                        {buried::bucklingLoad, onlyIf(checked, end.outcome.bucklingLoad)},
                        {buried::bucklingResistance, onlyIf(checked, end.outcome.bucklingResistance)},
                        {common::utilisation, onlyIf(checked, end.outcome.utilisation)}});
  }
}

void listTurns(Sheet& sheet, const Basis& basis, std::span<const Turn> all) {
  for (const Turn& turn : all) {
    const Station& station = basis.stations[turn.point];
    // The slight kinks of a survey, each taken by one joint, would bury the turns that matter.
    if (station.turn == 0 && turn.bends.empty() && turn.joints <= 1) continue;
    std::string angles;
    for (const double bend : turn.bends) angles += (angles.empty() ? "" : " + ") + sizeText(std::round(bend)) + "°";
    sheet.addRow(turns, {{survey::chainage, station.chainage},
                         {survey::turn, station.turn},
                         {wholeAngle, turn.angle},
                         {bends, onlyIf(!angles.empty(), sheet.keep(angles))},
                         {jointCount, turn.joints},
                         {jointAngle, turn.jointAngle}});
  }
}

void listBlocks(Sheet& sheet, const Basis& basis, std::span<const HeldFitting> all) {
  using thrust::Kind;
  for (const auto& [point, input, restraint] : all) {
    const thrust::Fitting& fitting = input.fitting;
    const bool upright = fitting.kind == Kind::VerticalBend;
    const thrust::Block block = restraint.block.value_or(thrust::Block{});
    sheet.addRow(blocks, {{survey::chainage, basis.stations[point].chainage},
                          {thrust::fitting, fitting.id()},
                          {section::outerDiameter, fitting.outerDiameter},
                          {thrust::angle, onlyIf(fitting.kind == Kind::Bend, fitting.angle)},
                          {thrust::inclineIn, onlyIf(upright, fitting.inclineIn)},
                          {thrust::inclineOut, onlyIf(upright, fitting.inclineOut)},
                          {thrust::branchDiameter, onlyIf(fitting.kind == Kind::Tee, fitting.otherDiameter)},
                          {thrust::smallDiameter, onlyIf(fitting.kind == Kind::Reducer, fitting.otherDiameter)},
                          {common::axisDepth, ifKnown(input.axisDepth)},
                          {thrust::submerged, onlyIf(upright, input.submerged)},
                          {thrust::soilBearing, input.bearing ? Scalar(input.bearing->pressure) : Scalar()},
                          {thrust::testPressure, input.testPressure},
                          {thrust::surgePressure, ifKnown(input.surgePressure)},
                          {thrust::thrust, restraint.force.whole},
                          {thrust::width, unlessZero(block.width)},
                          {thrust::height, unlessZero(block.height)},
                          {thrust::length, unlessZero(block.length)},
                          {thrust::concreteVolume, unlessZero(block.volume)}});
  }
}

void listOutlets(Sheet& sheet, const Basis& basis, const Outlets& outlets) {
  for (const Vent& vent : outlets.vents) {
    sheet.addRow(vents, {{survey::chainage, basis.stations[vent.point].chainage},
                         {section::bore, vent.input.bore},
                         {venting::drainingVelocity, vent.input.drainingVelocity},
                         {venting::opening, vent.opening}});
  }
  for (const auto& [point, input, emptying] : outlets.drains) {
    sheet.addRow(drains, {{survey::chainage, basis.stations[point].chainage},
                          {draining::outletBore, input.outletBore},
                          {draining::drainTime, emptying.time},
                          {section::bore, input.bore},
                          {common::length, input.legs[0].length},
                          {draining::fall, input.legs[0].fall},
                          {draining::secondLength, unlessZero(input.legs[1].length)},
                          {draining::secondFall, unlessZero(input.legs[1].fall)}});
  }
}

void listTests(Sheet& sheet, const Basis& basis, const Design& design) {
  for (const TestSection& tested : design.tests.sections) {
    sheet.addRow(tests, {{survey::chainage, design.alignment.chainageAt(basis, tested.from())},
                         {endChainage, design.alignment.chainageAt(basis, tested.to())},
                         {common::length, tested.to() - tested.from()},
                         {section::pipe, nameOf(sheet, tested.widest->pipe)},
                         {surge::workingPressure, tested.workingPressure},
                         {pressure_test::preliminaryPressure, tested.outcome.preliminaryPressure},
                         {pressure_test::finalPressure, tested.outcome.finalPressure},
                         {levelDifference, tested.levelDifference},
                         {pressure_test::fillVolume, tested.outcome.fillVolume},
                         {pressure_test::allowedLeakage, ifKnown(tested.outcome.allowedLeakage)},
                         {pressure_test::capThrust, tested.outcome.capThrust}});
  }
}

void listSurge(Sheet& sheet, const Basis& basis, const Design& design) {
  if (!design.surge.simulated()) return;
  for (const simulation::Run* run : design.surge.runs()) {
    sheet.addRow(surgeCases, {{simulation::event, simulation::eventIds[static_cast<std::size_t>(run->line.event)]},
                              {common::flow, run->line.flow},
                              {simulation::reservoirHead, run->line.reservoirHead},
                              {simulation::eventTime, run->line.eventTime},
                              {simulation::duration, run->duration},
                              {simulation::reaches, reachesOf(*run)},
                              {simulation::airVolume, unlessZero(run->line.protection.airVolume)}});
  }
  const Alignment& alignment = design.alignment;
  const SurgeLine& simulated = design.surge.line;
  for (const std::size_t point : simulated.vents) {
    sheet.addRow(surgeVents, {{simulation::chainage, alignment.nodes[point].distance},
                              {simulation::inletBore, basis.surge.ventBore}});
  }
  for (std::size_t i = 0; i < alignment.legs.size(); ++i) {
    const transient::Stretch& stretch = simulated.stretches[simulated.stretchOf[i]];
    sheet.addRow(surgeSections, {{common::length, alignment.legs[i].length},
                                 {simulation::endElevation, alignment.nodes[i + 1].axis},
                                 {section::bore, stretch.bore},
                                 {wave::waveSpeed, stretch.waveSpeed},
                                 {line::frictionFactor, stretch.frictionFactor},
                                 {rating::pressureClass, unlessZero(alignment.legs[i].candidate->mop())}});
  }
}

void draw(Sheet& sheet, Lines lines) {
  const auto add = [&](const Term& term, std::vector<double>& points) {
    if (!points.empty()) sheet.series(term, std::move(points));
  };
  add(survey::chainage, lines.chainage);
  add(survey::groundLevel, lines.ground);
  add(survey::axisLevel, lines.axis);
  add(head, lines.head);
  add(maxHead, lines.both.highest);
  add(minHead, lines.both.lowest);
  add(tripMaxHead, lines.trip.highest);
  add(tripMinHead, lines.trip.lowest);
  add(closureMaxHead, lines.closure.highest);
  add(closureMinHead, lines.closure.lowest);
}

}  // namespace

void list(Sheet& sheet, const Basis& basis, const Design& design) {
  const std::vector<Scalar> names = listStretches(sheet, basis, design);
  listPoints(sheet, basis, design);
  listLegs(sheet, basis, design, names);
  listTurns(sheet, basis, design.turns);
  listBlocks(sheet, basis, design.held);
  listOutlets(sheet, basis, design.outlets);
  listTests(sheet, basis, design);
  listSurge(sheet, basis, design);
  draw(sheet, linesOf(basis, design.alignment, design.surge));
}

void listAlternatives(Sheet& sheet, std::span<const Alternative> others, bool withPump) {
  for (const Alternative& other : others) {
    sheet.addRow(alternatives, {{section::pipe, other.pipe != nullptr ? nameOf(sheet, other.pipe->pipe) : Scalar()},
                                {failedChecks, sheet.keep(other.failedChecks)},
                                {common::velocity, other.velocity},
                                {line::headLoss, other.headLoss},
                                {mass, other.mass},
                                {pumpPower, onlyIf(withPump, other.costs.power)},
                                {yearlyEnergy, onlyIf(withPump, other.costs.energy)},
                                {lifetimeCost, ifKnown(other.costs.lifetime)},
                                {common::passed, other.failedChecks.empty()},
                                {common::chosen, other.chosen}});
  }
}

}  // namespace napor::route::schedule
