#include "calculators/surge/applied.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "methods/simulation/fields.hpp"

namespace napor::adviser {
namespace {

using namespace simulation;
using common::onlyIf;
using Device = transient::Protection::Kind;

/// A round figure that has been through arithmetic, round again.
double tidied(double value) {
  if (value == 0) return 0;
  const double scale = std::pow(10, 8 - std::floor(std::log10(value)));
  return std::round(value * scale) / scale;
}

/// An absent value removes the input.
void change(Record& inputs, std::initializer_list<Cell> cells) {
  for (const Cell& cell : cells) {
    std::erase_if(inputs, [&](const Entry& entry) { return entry.id == cell.term.id; });
    if (cell.value.present()) inputs.push_back({cell.term.id, cell.value});
  }
}

void applyStroke(Sheet& sheet, const Input& before, const Option& option, Part& part) {
  const transient::Pipeline& line = option.line.line;
  change(part.inputs, {{eventTime, line.eventTime}});
  if (line.valve && !before.line.valve) {
    std::erase_if(part.inputLists, [](const Table& list) { return list.id == valve::curve.id; });
    change(part.inputs, {{flowLaw, "gate"}, {valve::kind, {}}});
  }
  if (option.kind != Kind::TwoStages) return;
  const Scalar law =
      before.line.valve && sheet.has(flowLaw) ? Scalar(sheet.word(flowLaw)) : valueIn(part.inputs, flowLaw.id);
  if (law.present() && law.word != "two-stage") change(part.inputs, {{valve::kind, law}});
  change(part.inputs, {{flowLaw, "two-stage"},
                       {firstStageShare, line.valve->stroke[1].x},
                       {firstStageClosure, line.valve->stroke[1].y}});
}

void applyDevice(const Option& option, Part& part) {
  const transient::Protection& device = option.line.line.protection;
  const bool vessel = device.kind == Device::AirVessel;
  Report unseen;
  change(part.inputs, {{protection, protectionIds[static_cast<std::size_t>(device.kind)]},
                       {airVolume, onlyIf(vessel, device.airVolume)},
                       {vesselSize, vessel ? Scalar(sizeVessel(installedOn(*option.run, 0), unseen).size) : Scalar()},
                       {tankDiameter, onlyIf(device.kind == Device::SurgeTank, tankDiameterOf(option))},
                       {setPressure, onlyIf(device.kind == Device::ReliefValve,
                                            tidied(option.line.line.liquid.weight() * device.setHead))},
                       {connectionBore, device.bore},
                       {protectionChainage, {}},
                       {inwardZeta, {}},
                       {outwardZeta, {}}});
  if (!vessel) change(part.inputs, {{vesselReserve, {}}, {polytropicExponent, {}}});
  if (device.kind != Device::PumpBypass && !option.line.line.pump) change(part.inputs, {{suctionHead, {}}});
}

void applyAirValves(const Input& before, const Option& option, double coefficient, Part& part) {
  const std::vector<transient::AirValve>& valves = option.line.line.airValves;
  Table* list = findById(part.inputLists, airValves.id);
  if (list == nullptr) list = &part.inputLists.emplace_back(Table{airValves.id, {}});
  for (std::size_t i = before.line.airValves.size(); i < valves.size(); ++i) {
    list->rows.push_back(recordOf({{chainage, valves[i].chainage},
                                   {inletBore, openingOf(valves[i].inletArea, coefficient)},
                                   {outletBore, openingOf(valves[i].outletArea, coefficient)}}));
  }
  if (option.line.vacuum > before.vacuum) change(part.inputs, {{surge::allowedVacuum, option.line.vacuum}});
}

void applyWalls(const Input& before, const Option& option, Part& part) {
  std::vector<Record>& rows = findById(part.inputLists, sections.id)->rows;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Section& now = option.line.sections[i];
    const Section& was = before.sections[i];
    if (now.continues || now.limits.byClass == was.limits.byClass) continue;
    if (now.pipe.wall == was.pipe.wall) {
      change(rows[i], {{rating::pressureClass, *now.rated.rating.givenClass}});
      continue;
    }
    change(rows[i], {{section::pipe, section::nameOf(*findPipe(now.pipe.name))},
                     {section::material, {}},
                     {section::outerDiameter, {}},
                     {section::wall, {}},
                     {section::bore, {}}});
  }
}

}  // namespace

double openingOf(double area, double airCoefficient) { return tidied(std::sqrt(4 * area / (pi * airCoefficient))); }

double tankDiameterOf(const Option& option) { return openingOf(option.line.line.protection.tankArea, 1); }

double inertiaOf(const Option& option) {
  return tidied(option.line.line.pump->rundownTime / option.line.line.pump->rundownPerInertia);
}

Part appliedTo(Sheet& sheet, const Input& before, const Option& option, double airCoefficient) {
  Part part = sheet.givenTo("surge-simulation");
  change(part.inputs, {{find, {}}, {duration, {}}, {reaches, {}}, {gasFraction, {}}});
  if (before.takesFound && before.goal == Goal::EventTime) change(part.inputs, {{eventTime, before.line.eventTime}});
  if (before.takesFound && before.goal == Goal::AirVolume) {
    const bool found = before.line.protection.kind == Device::AirVessel;
    change(part.inputs,
           {{airVolume, onlyIf(found, before.line.protection.airVolume)}, {protection, onlyIf(found, "air-vessel")}});
  }
  switch (option.kind) {
    case Kind::Slower:
    case Kind::TwoStages:
      applyStroke(sheet, before, option, part);
      break;
    case Kind::Flywheel:
      change(part.inputs, {{pumpInertia, inertiaOf(option)}});
      break;
    case Kind::Wall:
      applyWalls(before, option, part);
      break;
    case Kind::AirValves:
      break;
    default:
      applyDevice(option, part);
      if (option.line.line.eventTime != before.line.eventTime)
        change(part.inputs, {{eventTime, option.line.line.eventTime}});
  }
  if (option.line.line.airValves.size() > before.line.airValves.size())
    applyAirValves(before, option, airCoefficient, part);
  return part;
}

}  // namespace napor::adviser
