#include "calculators/route/schedules.hpp"

#include "calculators/route/stock.hpp"
#include "designs/route/laying.hpp"
#include "designs/route/working.hpp"

namespace napor::route::schedule {
namespace {

using common::ifKnown;
using common::onlyIf;
using common::unlessZero;

/// Returns the name of each leg's pipe, which is kept once for each stretch.
std::vector<Scalar> listStretches(Sheet& sheet, const Basis& basis, const Design& design) {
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
                             {common::pressure, stretch.pressure},
                             {surge::surgeAllowance, candidate.limits.allowance},
                             {surge::maxPressure, unlessZero(stretch.peak)},
                             {wave::waveSpeed, candidate.waveSpeed},
                             {soilWaveSpeed, onlyIf(pipe.material->polymer, candidate.soilWaveSpeed)},
                             {mass, stretch.mass}});
  }
  return names;
}

/// `before` is the length of the zones above this one.
void listPoints(Sheet& sheet, const Basis& basis, const Alignment& zone, const Works& works, double before) {
  const bool simulated = !works.surge.both.empty();
  for (std::size_t i = 0; i < zone.nodes.size(); ++i) {
    const Node& node = zone.nodes[i];
    if (node.unlisted) continue;
    const auto pressureIn = [&](State met) { return onlyIf(zone.meets(met), pressureAt(basis, node, met)); };
    const Point range = simulated ? works.surge.both[i] : Point{};
    sheet.addRow(profile,
                 {{survey::chainage, node.chainage},
                  {survey::groundLevel, node.ground},
                  {survey::axisLevel, node.axis},
                  {survey::undersideLevel, node.underside()},
                  {common::cover, node.cover},
                  {survey::groundwaterDepth, ifKnown(node.around.groundwaterDepth)},
                  {head, node.head()},
                  {surge::workingPressure, pressureIn(State::Running)},
                  {highLevelPressure, pressureIn(State::HighLevel)},
                  {wideOpenPressure, pressureIn(State::WideOpen)},
                  {surge::staticPressure, staticPressureAt(basis, zone, node)},
                  {shutInPressure, pressureIn(State::ShutIn)},
                  {stoppedPressure, pressureIn(State::Stopped)},
                  {thrust::testPressure, works.tests.pressures[i]},
                  {surge::maxPressure, onlyIf(simulated, range.y)},
                  {surge::minPressure, onlyIf(simulated, range.x)},
                  {distance, before + node.distance},
                  {surveyRow, onlyIf(node.station != nullptr, static_cast<double>(node.row + 1))},
                  {survey::naturalLevel, node.station != nullptr ? ifKnown(node.station->naturalGround) : Scalar()},
                  {survey::pointName,
                   node.station != nullptr && !node.station->name.empty() ? Scalar(node.station->name) : Scalar()}});
  }
}

void listLegs(Sheet& sheet, const Alignment& zone, const Works& works, std::span<const Scalar> names) {
  for (std::size_t i = 0, last = 0; i < zone.legs.size(); i = last) {
    last = zone.nextListed(i);
    const Leg& leg = zone.legs[i];
    const BuriedEnd* worst = worstOf(works.buried, i, last);
    const bool checked = worst != nullptr;
    const BuriedEnd end = checked ? *worst : BuriedEnd{};
    const double length = zone.nodes[last].distance - zone.nodes[i].distance;
    const buried::Burial& burial = end.burial;
    sheet.addRow(legs, {{survey::chainage, zone.nodes[i].chainage},
                        {endChainage, zone.nodes[last].chainage},
                        {section::pipe, names[zone.nodes[i].row]},
                        {common::length, length},
                        {slope, leg.slope},
                        {common::flow, leg.flow.flow},
                        {common::velocity, leg.flow.velocity},
                        {line::headLoss, leg.flow.headLoss * (length / leg.length)},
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

void listTurns(Sheet& sheet, const Alignment& zone, std::span<const Turn> all) {
  for (const Turn& turn : all) {
    const Node& node = zone.nodes[turn.point];
    // The slight kinks of a survey, each taken by one joint, would bury the turns that matter.
    if (node.turn() == 0 && turn.bends.empty() && turn.joints <= 1) continue;
    const std::string_view side = node.station != nullptr ? node.station->side : "";
    std::string angles;
    for (const double bend : turn.bends) angles += (angles.empty() ? "" : " + ") + sizeText(bend) + "°";
    sheet.addRow(turns, {{survey::chainage, node.chainage},
                         {survey::turn, node.turn()},
                         {wholeAngle, turn.angle},
                         {bends, onlyIf(!angles.empty(), sheet.keep(angles))},
                         {jointCount, turn.joints},
                         {jointAngle, turn.jointAngle},
                         {survey::turnSide, onlyIf(!side.empty(), side)}});
  }
}

void listCrossings(Sheet& sheet, const Basis& basis, const Design& design, const Alignment& zone) {
  for (const Crossing& each : basis.crossings) {
    const std::optional<double> gap = clearanceOf(zone, each);
    if (!gap) continue;
    const Pipe* casing = each.cased ? casingFor(design.plan[basis.legAt(each.chainage)]->pipe) : nullptr;
    sheet.addRow(crossings, {{survey::chainage, each.chainage},
                             {survey::crossing, each.kind->id},
                             {fromChainage, each.from},
                             {endChainage, each.to},
                             {survey::crossingLevel, each.level},
                             {clearance, *gap},
                             {trench::casingPipe, casing != nullptr ? section::nameOf(*casing) : Scalar()}});
  }
}

}  // namespace

void list(Sheet& sheet, const Basis& basis, const Design& design) {
  const std::vector<Scalar> names = listStretches(sheet, basis, design);
  double before = 0;
  for (std::size_t z = 0; z < design.works.size(); ++z) {
    const Alignment& zone = design.main.zones[z];
    listPoints(sheet, basis, zone, design.works[z], before);
    listLegs(sheet, zone, design.works[z], names);
    listTurns(sheet, zone, design.works[z].turns);
    listCrossings(sheet, basis, design, zone);
    before += zone.length();
  }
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
