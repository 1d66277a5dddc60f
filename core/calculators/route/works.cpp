#include "calculators/route/schedules.hpp"
#include "calculators/route/stock.hpp"
#include "designs/route/branches.hpp"

namespace napor::route::schedule {
namespace {

using common::ifKnown;
using common::onlyIf;
using common::unlessZero;

void listBlocks(Sheet& sheet, const Alignment& zone, std::span<const HeldFitting> all) {
  using thrust::Kind;
  for (const HeldFitting& held : all) {
    const thrust::Input& input = held.input;
    const thrust::Restraint& restraint = held.restraint;
    const thrust::Fitting& fitting = input.fitting;
    const bool upright = fitting.kind == Kind::VerticalBend;
    const thrust::Block block = restraint.block.value_or(thrust::Block{});
    sheet.addRow(blocks, {{survey::chainage, zone.nodes[held.point].chainage},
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
                          {thrust::concreteVolume, unlessZero(block.volume)},
                          {fittingCount, held.fittingCount},
                          {thrust::addedThrust, unlessZero(input.addedThrust)},
                          {thrust::shape, onlyIf(!block.shape.empty(), block.shape)},
                          {thrust::builtWidth, unlessZero(block.built.width)},
                          {thrust::builtHeight, unlessZero(block.built.height)},
                          {thrust::builtLength, unlessZero(block.built.length)},
                          {thrust::builtVolume, unlessZero(block.built.volume)},
                          {survey::turn, unlessZero(zone.nodes[held.point].turn())}});
  }
}

void listRestraints(Sheet& sheet, const Alignment& zone, const Works& works) {
  for (const HeldFitting& held : works.anchors) {
    const thrust::Size built = held.restraint.block.value_or(thrust::Block{}).built;
    sheet.addRow(anchors, {{survey::chainage, zone.nodes[held.point].chainage},
                           {endChainage, zone.nodes[held.endPoint].chainage},
                           {anchorCount, held.count},
                           {thrust::thrust, held.restraint.force.whole},
                           {thrust::builtWidth, unlessZero(built.width)},
                           {thrust::builtHeight, unlessZero(built.height)},
                           {thrust::builtLength, unlessZero(built.length)},
                           {thrust::builtVolume, unlessZero(built.volume)}});
  }
  for (const auto& [point, input, length] : works.joints.fittings) {
    sheet.addRow(restrainedFittings, {{survey::chainage, zone.nodes[point].chainage},
                                      {thrust::fitting, input.fitting.id()},
                                      {thrust::testPressure, input.testPressure},
                                      {thrust::surgePressure, ifKnown(input.surgePressure)},
                                      {restraint::restrainedLength, length}});
  }
  for (const auto& [from, to] : works.joints.spans) {
    sheet.addRow(
        restrainedSpans,
        {{survey::chainage, zone.chainageAt(from)}, {endChainage, zone.chainageAt(to)}, {common::length, to - from}});
  }
}

void listOutlets(Sheet& sheet, const Alignment& zone, const Outlets& outlets) {
  for (const Node& node : zone.nodes) {
    if (!node.lineValve) continue;
    sheet.addRow(lineValves, {{survey::chainage, node.chainage},
                              {nominalSize, nominalBoreOf(node.widest->pipe.outerDiameter)},
                              {survey::axisLevel, node.axis}});
  }
  for (const Vent& vent : outlets.vents) {
    sheet.addRow(vents, {{survey::chainage, zone.chainageAt(vent.distance)},
                         {section::bore, vent.input.bore},
                         {venting::drainingVelocity, vent.input.drainingVelocity},
                         {venting::burstVelocity, vent.input.burstVelocity},
                         {venting::opening, vent.opening()},
                         {nominalSize, vent.size()},
                         {ventOutlet, ifKnown(vent.outletBore)},
                         {ventReason, ventReasonIds[static_cast<std::size_t>(vent.reason)]}});
  }
  for (const auto& [point, input, emptying] : outlets.drains) {
    sheet.addRow(drains, {{survey::chainage, zone.nodes[point].chainage},
                          {draining::outletBore, input.outletBore},
                          {draining::drainTime, emptying.time},
                          {section::bore, input.bore},
                          {common::length, input.legs[0].length},
                          {draining::fall, input.legs[0].fall},
                          {draining::secondLength, unlessZero(input.legs[1].length)},
                          {draining::secondFall, unlessZero(input.legs[1].fall)}});
  }
}

void listTests(Sheet& sheet, const Alignment& zone, const Tests& all) {
  for (const TestSection& tested : all.sections) {
    sheet.addRow(tests, {{survey::chainage, zone.chainageAt(tested.from)},
                         {endChainage, zone.chainageAt(tested.to)},
                         {common::length, tested.to - tested.from},
                         {section::pipe, nameOf(sheet, tested.candidate->pipe)},
                         {surge::workingPressure, tested.input.pressure},
                         {pressure_test::preliminaryPressure, tested.outcome.preliminaryPressure},
                         {pressure_test::finalPressure, tested.outcome.finalPressure},
                         {levelDifference, tested.highest - tested.lowest},
                         {pressure_test::fillVolume, tested.outcome.fillVolume},
                         {pressure_test::allowedLeakage, ifKnown(tested.outcome.allowedLeakage)},
                         {pressure_test::capThrust, tested.outcome.capThrust}});
  }
}

}  // namespace

void listWorks(Sheet& sheet, const Design& design) {
  for (std::size_t z = 0; z < design.works.size(); ++z) {
    const Alignment& zone = design.main.zones[z];
    const Works& works = design.works[z];
    listBlocks(sheet, zone, works.blocks);
    listRestraints(sheet, zone, works);
    listOutlets(sheet, zone, works.outlets);
    listTests(sheet, zone, works.tests);
  }
}

}  // namespace napor::route::schedule
