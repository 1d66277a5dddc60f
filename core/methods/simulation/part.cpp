#include "methods/simulation/part.hpp"

#include <cmath>

#include "base/constants.hpp"
#include "methods/line/fields.hpp"
#include "methods/section/section.hpp"
#include "methods/wave/terms.hpp"

namespace napor::simulation {
namespace {

using common::onlyIf;

Table curveOf(const valve::Valve& own) {
  Table table{valve::curve.id, {}};
  for (const Point& point : own.ownPoints) {
    table.rows.push_back(recordOf({{valve::closure, point.x}, {valve::zeta, point.y}}));
  }
  return table;
}

}  // namespace

Record sectionOf(const Pipe& pipe, double length, double endLevel) {
  const bool listed = pipe.inCatalogue() && pipe.sizeSource.reference != makersData.reference;
  // The catalogue's own copy of the name outlives the result.
  return recordOf({{common::length, length},
                   {endElevation, endLevel},
                   {section::pipe, listed ? section::nameOf(*findPipe(pipe.name)) : Scalar()},
                   {section::material, onlyIf(!listed, pipe.material->id)},
                   {section::outerDiameter, onlyIf(!listed && pipe.hasWall(), pipe.outerDiameter)},
                   {section::wall, onlyIf(!listed && pipe.hasWall(), pipe.wall)},
                   {section::bore, onlyIf(!pipe.hasWall(), pipe.bore)}});
}

Record sectionOf(const transient::Stretch& stretch, const Material* material, double length, double endLevel) {
  return recordOf({{common::length, length},
                   {endElevation, endLevel},
                   {section::material, material != nullptr ? Scalar(material->id) : Scalar()},
                   {section::bore, stretch.bore},
                   {wave::waveSpeed, stretch.waveSpeed},
                   {line::frictionFactor, stretch.frictionFactor},
                   {drawOff, common::unlessZero(stretch.drawOff)}});
}

Part partOf(const transient::Pipeline& line, Case given) {
  const bool vessel = line.protection.kind == transient::Protection::Kind::AirVessel;
  Part part{
      "surge-simulation",
      recordOf({{startElevation, line.profile.front().y},
                {event, eventIds[static_cast<std::size_t>(line.event)]},
                {common::flow, onlyIf(!line.pump, line.flow)},
                {reservoirHead, line.reservoirHead},
                {flowLaw, line.valve ? Scalar(given.valve->kind->id) : onlyIf(line.pump.has_value(), "pump-curve")},
                {eventTime, line.eventTime},
                {outletHead, common::ifKnown(line.outletHead)},
                {endLoss, common::unlessZero(line.endLoss)},
                {suctionHead, onlyIf(line.pump.has_value(), line.suctionHead)},
                {protection, onlyIf(vessel, "air-vessel")},
                {airVolume, onlyIf(vessel, line.protection.airVolume)},
                {connectionBore, common::unlessZero(line.protection.bore)},
                {polytropicExponent, onlyIf(vessel, line.protection.polytropicExponent)},
                {dischargeCoefficient, onlyIf(!line.airValves.empty(), given.dischargeCoefficient)}})};
  part.kind = event.id;
  for (const Entry& entry : given.shared) put(part.inputs, entry.id, entry.value);
  part.inputLists.push_back({sectionList.id, std::move(given.sections)});
  if (line.valve && !given.valve->ownPoints.empty()) part.inputLists.push_back(curveOf(*given.valve));
  if (line.airValves.empty()) return part;

  // To the micron, so that a round bore is round again.
  const auto boreOf = [&](double area) {
    return std::round(1e6 * std::sqrt(4 * area / (pi * given.dischargeCoefficient))) / 1e6;
  };
  Table& valves = part.inputLists.emplace_back(Table{airValves.id, {}});
  for (const transient::AirValve& each : line.airValves) {
    valves.rows.push_back(recordOf(
        {{chainage, each.chainage}, {inletBore, boreOf(each.inletArea)}, {outletBore, boreOf(each.outletArea)}}));
  }
  return part;
}

}  // namespace napor::simulation
